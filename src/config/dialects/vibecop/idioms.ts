import type { Fixer, Matcher, NodeRule, Relation } from '../../../rules/ast-grep/check.ts';
import { mapMatcher } from '../../../rules/ast-grep/check.ts';
import type { Language } from '../../../rules/ast-grep/languages.ts';

/** Hears of each idiom that was replaced, with the ast-grep that took its place. */
export type OnIdiom = (idiom: string, plain: NodeRule) => void;

const anyAnnotation = /^\s*(\$[A-Z_][A-Z\d_]*)\s*:\s*any\s*$/;
const anyTryCatch =
  /^\s*try\s*\{\s*\$\$\$\w*\s*\}\s*catch\s*(?:\(\s*\$+\w*\s*\)\s*)?\{\s*\$\$\$\w*\s*\}\s*$/;

const functionKinds = {
  script: [
    'function_declaration',
    'function_expression',
    'arrow_function',
    'method_definition',
    'generator_function',
    'generator_function_declaration',
  ],
  python: ['function_definition', 'lambda'],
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
function withTryBody(rule: Relation, language: Language, onIdiom: OnIdiom): Relation {
  const written = rule.not?.inside;
  const pattern = typeof written?.pattern === 'string' ? written.pattern : '';
  const isTry = written?.kind === 'try_statement' || /^\s*try\s*[{:]/.test(pattern);
  if (!written || !isTry || written.stopBy) return rule;
  const isPython = language === 'python';
  const asksForAnyTry =
    Object.keys(written).length === 1 && (!pattern || anyTryCatch.test(pattern));
  const handled = {
    kind: 'try_statement',
    has: { kind: isPython ? 'except_clause' : 'catch_clause' },
  };
  const inside: Relation = {
    field: 'body',
    ...(asksForAnyTry ? handled : written),
    // A callback runs after the try block has ended.
    stopBy: { any: functionKinds[isPython ? 'python' : 'script'].map((kind) => ({ kind })) },
  };
  onIdiom('"inside" with no "stopBy" looks only at the parent, so it never finds the try', {
    not: { inside },
  });
  return { ...rule, not: { ...rule.not, inside } };
}

/** Reads the two idioms of vibecop's manual that cannot work in ast-grep as the manual means them. */
export function asMeant(matcher: Matcher, language: Language, onIdiom: OnIdiom): Matcher {
  return mapMatcher(matcher, (rule) =>
    withTryBody(language === 'python' ? rule : withAnnotation(rule, onIdiom), language, onIdiom),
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
