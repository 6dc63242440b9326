import { languageNamed } from '../../../engine/languages.ts';
import type { Fixer, Matcher, NodeRule, Relation } from '../../../rules/ast-grep/check.ts';
import { mapMatcher } from '../../../rules/ast-grep/check.ts';

/** Hears of each idiom that was replaced, with the ast-grep that took its place. */
export type OnIdiom = (idiom: string, plain: NodeRule) => void;

const anyAnnotation = /^\s*(\$[A-Z_][A-Z\d_]*)\s*:\s*any\s*$/;
const anyTryCatch =
  /^\s*try\s*\{\s*\$\$\$\w*\s*\}\s*catch\s*(?:\(\s*\$+\w*\s*\)\s*)?\{\s*\$\$\$\w*\s*\}\s*$/;

/** What a grammar calls the parts of the try idiom. */
interface TryKinds {
  handler: string;
  functions: string[];
}

const scriptKinds: TryKinds = {
  handler: 'catch_clause',
  functions: [
    'function_declaration',
    'function_expression',
    'arrow_function',
    'method_definition',
    'generator_function',
    'generator_function_declaration',
  ],
};

const pythonKinds: TryKinds = {
  handler: 'except_clause',
  functions: ['function_definition', 'lambda'],
};

function annotatedName({ pattern }: NodeRule): string | undefined {
  return typeof pattern === 'string' ? anyAnnotation.exec(pattern)?.[1] : undefined;
}

/** `$NAME: any` parses as a labelled statement. */
function withAnnotation(rule: Relation, onIdiom: OnIdiom): Relation {
  const name = annotatedName(rule);
  if (!name) return rule;
  const { pattern, all = [], ...rest } = rule;
  const plain: NodeRule = {
    kind: 'type_annotation',
    has: { kind: 'predefined_type', regex: '^any$' },
    follows: { pattern: name, stopBy: 'end' },
  };
  onIdiom(`the pattern "${String(pattern)}" matches no type annotation`, plain);
  return { ...rest, all: [plain, ...all] };
}

/** With no `stopBy`, `inside` sees only the parent, and that is never the try statement. */
function withTryBody(rule: Relation, kinds: TryKinds, onIdiom: OnIdiom): Relation {
  const written = rule.not?.inside;
  const pattern = typeof written?.pattern === 'string' ? written.pattern : '';
  const isTry = written?.kind === 'try_statement' || /^\s*try\s*[{:]/.test(pattern);
  if (!written || !isTry || written.stopBy) return rule;
  const asksForAnyTry =
    Object.keys(written).length === 1 && (!pattern || anyTryCatch.test(pattern));
  const handled = {
    kind: 'try_statement',
    has: { kind: kinds.handler },
  };
  const inside: Relation = {
    field: 'body',
    ...(asksForAnyTry ? handled : written),
    // A callback runs after the try block has ended.
    stopBy: { any: kinds.functions.map((kind) => ({ kind })) },
  };
  onIdiom('"inside" with no "stopBy" looks only at the parent, so it never finds the try', {
    not: { inside },
  });
  return { ...rule, not: { ...rule.not, inside } };
}

/** Reads the two idioms of vibecop's manual that cannot work in ast-grep as the manual means them. */
export function asMeant(matcher: Matcher, language: string, onIdiom: OnIdiom): Matcher {
  if (language === 'python')
    return mapMatcher(matcher, (rule) => withTryBody(rule, pythonKinds, onIdiom));
  if (!languageNamed(language)?.script) return matcher;
  return mapMatcher(matcher, (rule) =>
    withTryBody(withAnnotation(rule, onIdiom), scriptKinds, onIdiom),
  );
}

/** The annotation that is matched in place of `$NAME: any` leaves the name out, so its fix must too. */
export function fixersAsMeant(rule: NodeRule, fixers: Fixer[]): Fixer[] {
  const name = [rule, ...(rule.any ?? []), ...(rule.all ?? [])].map(annotatedName).find(Boolean);
  if (!name) return fixers;
  return fixers
    .filter(({ template }) => !rule.any && template.startsWith(`${name}:`))
    .map((fixer) => ({ ...fixer, template: fixer.template.slice(name.length) }));
}
