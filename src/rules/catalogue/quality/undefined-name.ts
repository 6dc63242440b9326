import { ts } from 'ts-morph';
import { scriptsOf } from '../../../engine/embedded.ts';
import { componentExtensions, scriptExtensions } from '../../../engine/languages.ts';
import type { SourceFile } from '../../../engine/source-file.ts';
import { outerScopeOf } from '../../syntax/outer-scope.ts';
import { syntaxTreeOf } from '../../syntax/parse.ts';
import { namesakesOf } from '../ast/bindings.ts';
import { callTaking, isAssignment, lastName } from '../ast/expressions.ts';
import { isInScope, isModule, nameUsageOf } from '../ast/name-usage.ts';
import { commentsMatching } from '../ast/positions.ts';
import { defineBuiltIn } from '../define.ts';
import { isFixture } from '../file-roles.ts';
import { projectGlobals } from './project-globals.ts';

const environments =
  'builtin browser node worker serviceworker audioWorklet webextensions greasemonkey jquery amd jest vitest mocha jasmine qunit';
const otherGlobals = 'arguments Bun Deno Cypress cy WebSocketPair HTMLRewriter';

let knownGlobals: Promise<Set<string>> | undefined;

async function loadGlobals(): Promise<Set<string>> {
  const byEnvironment: Record<string, object> = (await import('globals')).default;
  const names = environments.split(' ').flatMap((name) => Object.keys(byEnvironment[name] ?? {}));
  return new Set([...names, ...otherGlobals.split(' ')]);
}

/** Types are left to the compiler, as packages declare many global ones. */
function isValue(name: ts.Identifier): boolean {
  if (ts.isJsxNamespacedName(name.parent) || ts.isQualifiedName(name.parent)) return false;
  const type = ts.findAncestor(name.parent, (node) =>
    ts.isStatement(node) || ts.isArrowFunction(node) ? 'quit' : ts.isTypeNode(node),
  );
  return !type || (ts.isExpressionWithTypeArguments(type) && !ts.isPartOfTypeNode(type));
}

/** The file tests for it with `typeof`, or sets it on the global object. */
function isTreatedAsGlobal(name: ts.Identifier): boolean {
  return namesakesOf(name).some(
    ({ parent }) =>
      ts.isTypeOfExpression(parent) ||
      (ts.isPropertyAccessExpression(parent) &&
        isAssignment(parent.parent) &&
        /^(?:window|globalThis|global|self)$/.test(lastName(parent.expression))),
  );
}

function globalsInComments(file: SourceFile): Set<string> {
  const comments = commentsMatching(file, /\/[/*]\s*globals?\s/);
  return new Set(comments.flatMap(({ text }) => text.match(/[\w$]+/g) ?? []));
}

/** A browser driver sends such a callback to the page, which has its own globals. */
function runsInPage(node: ts.Node): boolean {
  const call = ts.isFunctionLike(node) ? callTaking(node) : undefined;
  return (
    call !== undefined && /^(?:evaluate|execute|waitForFunction)/.test(lastName(call.expression))
  );
}

/** The first use of each name that nothing declares. */
function undefinedNamesIn(script: SourceFile, globals: ReadonlySet<string>): ts.Identifier[] {
  return [...script.derive(nameUsageOf)].flatMap(([text, { bindings, references }]) => {
    // Bundlers put values in place of names such as `__DEV__`.
    if (globals.has(text) || text.startsWith('__')) return [];
    const first = references.find(
      (name) => !bindings.some((binding) => isInScope(name, binding)) && isValue(name),
    );
    if (!first || isTreatedAsGlobal(first) || script.derive(globalsInComments).has(text)) return [];
    return script.derive(outerScopeOf).declares(text) ? [] : [first];
  });
}

export const undefinedName = defineBuiltIn({
  id: 'quality/undefined-name',
  eslintIds: ['no-undef', 'react/jsx-no-undef', 'lint/correctness/noUndeclaredVariables'],
  category: 'quality',
  title: 'A name is not defined',
  reason: 'The code throws a ReferenceError when it gets there.',
  hint: 'Import or declare it. If it is a global, list it in a `/* global name */` comment.',
  details:
    'Reports each name once a file. Knows the globals of browsers, Node and the usual test runners, and those that the repository declares in linter or bundler settings, or in the 100 nearest `.d.ts` and set-up files. Types, scripts with no imports or exports, and packages that use Nuxt or another auto-importer are left alone.',
  doubts: 'One in a test fixture, or in a callback that a browser driver runs in the page.',
  severity: 'warning',
  moderate: 'warning',
  extensions: [...scriptExtensions, ...componentExtensions],
  examples: {
    valid: [
      'export const load = () => fetch(process.env.URL);',
      '/* global analytics */\nexport const track = () => analytics.page();',
      'export function first() {\n  if (true) {\n    var found = 1;\n  }\n  return found;\n}',
    ],
    invalid: [
      'export const isUp = (beat) => beat.status === UP;',
      { code: 'export const Reset = () => <RotateIcon />;', path: 'src/reset.tsx' },
      'export function read() {\n  try {\n    const text = "";\n  } catch {}\n  return text;\n}',
    ],
    doubtful: ['export const state = (page) => page.evaluate(() => store.state);'],
  },
  async checkFile(file, report) {
    const globals = await (knownGlobals ??= loadGlobals());
    for (const script of scriptsOf(file)) {
      if (!isModule(script.derive(syntaxTreeOf))) continue;
      for (const name of undefinedNamesIn(script, globals)) {
        const code = `undefined ${name.text}`;
        report({
          start: name.getStart(),
          end: name.end,
          message: `"${name.text}" is not defined or imported.`,
          code,
          context: code,
          symbol: '',
          doubtful: isFixture(file.path) || ts.findAncestor(name, runsInPage) !== undefined,
        });
      }
    }
  },
  async refine(hits, file, project) {
    const isGlobal = await projectGlobals(project, file.path);
    return hits.filter(({ start, end }) => !isGlobal(file.text.slice(start, end)));
  },
});
