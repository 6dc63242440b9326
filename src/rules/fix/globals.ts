import { commentsOf } from '../../engine/comments.ts';
import { embeddedIn } from '../../engine/embedded.ts';
import type { SourceFile } from '../../engine/source-file.ts';
import { outerScopeOf } from '../syntax/outer-scope.ts';

const platforms = ['builtin', 'browser', 'node', 'worker'] as const;
const testRunners = ['jest', 'mocha', 'vitest', 'jasmine'] as const;
const ambient = ['arguments', 'NodeJS', 'JSX'];

let builtInTypes: Promise<Set<string>> | undefined;

async function loadBuiltInTypes(): Promise<Set<string>> {
  const { analyze } = await import('@typescript-eslint/scope-manager');
  const empty = { type: 'Program', body: [], range: [0, 0] } as never;
  return new Set(analyze(empty, { lib: ['esnext.full'] }).globalScope?.set.keys());
}

/** Whether the language or a platform that runs it provides a name. */
export async function isStandardName(name: string, script: SourceFile): Promise<boolean> {
  const { default: globals } = await import('globals');
  if (ambient.includes(name) || platforms.some((each) => Object.hasOwn(globals[each], name)))
    return true;
  if (!script.language.script?.types || !/^[A-Z]/.test(name)) return false;
  return (await (builtInTypes ??= loadBuiltInTypes())).has(name);
}

/** Whether a component's framework or another script of the same file provides a name. */
export function isDeclaredAround(name: string, script: SourceFile): boolean {
  if (!script.embedding) return false;
  const { container, block } = script.embedding;
  const isPageScript = block.tag === 'script' && !/vue|svelte/.test(container.language.name);
  if (!isPageScript) return script.derive(outerScopeOf).declares(name);
  // A page may load any script, but only those that can be seen are evidence.
  return container
    .derive(embeddedIn)
    .some(
      (other) => other !== script && other.text.match(/[\w$]+/g)?.some((word) => word === name),
    );
}

/** Whether the file shows that a name is a global there. `undeclared` are the names that it uses as such. */
export async function isGlobalHere(
  name: string,
  script: SourceFile,
  undeclared: ReadonlySet<string>,
): Promise<boolean> {
  if (undeclared.has(name)) return true;
  const isInComment = script
    .derive(commentsOf)
    .map(({ start, end }) => script.text.slice(start, end))
    .some((text) => /^\/\*\s*globals?\s/.test(text) && text.split(/[\s,:*]+/).includes(name));
  if (isInComment) return true;
  const { default: globals } = await import('globals');
  const usesRunner = ['describe', 'it', 'test', 'expect'].some((each) => undeclared.has(each));
  return usesRunner && testRunners.some((each) => Object.hasOwn(globals[each], name));
}
