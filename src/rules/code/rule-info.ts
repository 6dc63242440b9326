import type { RuleHost } from '../../engine/rule.ts';
import type { CannotRun, Example, Examples, RuleInfo, RuleSpec } from '../../engine/rule-spec.ts';
import { plainData } from './modules/plain-data.ts';
import type { CodeCheck, SealedSource } from './source.ts';
import type { RuleMeta } from './syntax/api.ts';

/** A rule for either tree, as far as they are alike. */
export interface RuleModule {
  meta?: RuleMeta & {
    docs?: { requiresTypeChecking?: boolean };
    languages?: string[];
    examples?: unknown;
  };
  examples?: unknown;
  create(context: never): object;
}

const modernised = new WeakMap<object, RuleModule>();

/** Takes a rule in any form that ESLint has accepted: before version 9 it could be a bare function. */
export function asRuleModule(value: unknown): RuleModule | undefined {
  if (typeof value !== 'function') {
    return typeof (value as RuleModule | undefined)?.create === 'function'
      ? (value as RuleModule)
      : undefined;
  }
  const { schema } = value as { schema?: object };
  if (!modernised.has(value))
    modernised.set(value, { meta: { schema }, create: value as RuleModule['create'] });
  return modernised.get(value);
}

/** Checks what a rule's `create` gave. */
export function requireListeners<Listeners>(made: Listeners | undefined): Listeners {
  if (!made) throw new Error('its "create" function returned no listeners');
  if (!(made instanceof Promise)) return made;
  made.catch(() => undefined);
  throw new Error('its "create" function is async, so its listeners would never be called');
}

export function infoOf({ meta }: RuleModule): Omit<RuleInfo, 'id' | 'origin'> {
  const { description, category, url } = meta?.docs ?? {};
  const plain = plainData({ ...meta, examples: undefined }) as Record<string, unknown>;
  return { title: description, category, url, fixable: Boolean(meta?.fixable), meta: plain };
}

export function codeSpec(
  id: string,
  source: SealedSource,
  kind: CodeCheck['kind'],
): RuleSpec<CodeCheck> {
  return {
    id,
    origin: { dialect: kind === 'eslint-config' ? 'eslint' : kind, path: source.path },
    check: { kind, source },
    severity: 'error',
    needs: 'code',
    sources: [...source.modules.keys()],
  };
}

/** Why a rule that declares its need of types cannot have them. */
export function typesObstacle(rule: RuleModule | undefined, host: RuleHost): CannotRun | undefined {
  if (host.workspace !== undefined || !rule?.meta?.docs?.requiresTypeChecking) return undefined;
  return {
    cause: 'skipped-here',
    reason:
      'it needs type information, and so a checkout: put the step "- uses: actions/checkout@v7" before Hunkwise',
  };
}

type WrittenExample = Partial<Omit<Example, 'output'>> & {
  filename?: string;
  output?: string | null;
  errors?: number | unknown[];
};

function exampleOf(written: string | WrittenExample): Example {
  if (typeof written === 'string') return { code: written };
  const { code, filename, path = filename, files, options, output, errors, count } = written;
  if (typeof code !== 'string') throw new Error('an example must be a string, or have a "code"');
  return plainData({
    code,
    path,
    files,
    options,
    pullRequest: written.pullRequest,
    output: output === null ? code : output,
    count: count ?? (Array.isArray(errors) ? errors.length : errors),
  }) as Example;
}

/** Takes RuleTester's cases as well as the form that YAML rules have. */
export function examplesOf(written: unknown): Examples | undefined {
  if (!written) return undefined;
  const { valid = [], invalid = [] } = written as Record<string, (string | WrittenExample)[]>;
  return { valid: [valid].flat().map(exampleOf), invalid: [invalid].flat().map(exampleOf) };
}
