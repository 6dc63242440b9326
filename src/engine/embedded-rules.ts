import type { Fix, Span } from './finding.ts';
import type { Language } from './language-table.ts';
import { languageTable } from './language-table.ts';
import { hasExtension, languageOf } from './languages.ts';
import type { Rule } from './rule.ts';
import type { RuleSpec } from './rule-spec.ts';
import type { SourceFile } from './source-file.ts';

/** The kinds of rule that read the code which is embedded in a page or a component. */
const embeddedKinds = new Set([
  'built-in',
  'function-limit',
  'function-text',
  'naming',
  'syntax-code',
  'ast-grep',
]);

const embeddable = languageTable.filter(({ name, script }) => script ?? name === 'css');

type Reach = Pick<RuleSpec, 'check' | 'extensions'>;

function isFor({ check, extensions = [] }: Reach, language: Language): boolean {
  return (
    embeddedKinds.has(check.kind) && language.extensions.every((each) => extensions.includes(each))
  );
}

/** Whether a file has an ending that a rule names, or may have code embedded in it that the rule is for. */
export function mayRead(spec: Reach, path: string): boolean {
  if (!spec.extensions || hasExtension(path, spec.extensions)) return true;
  return (
    languageOf(path).embeds !== undefined && embeddable.some((language) => isFor(spec, language))
  );
}

/** Whether a rule is for some embedded code. One that names its file's own ending takes any. */
export function readsPart(spec: Reach, { path, language }: SourceFile): boolean {
  return !spec.extensions || hasExtension(path, spec.extensions) || isFor(spec, language);
}

/** A rule as it runs on embedded code. A fix that takes a whole line must not take the tags that it sees as blanks. */
export function confinedTo<Compiled>(part: SourceFile, rule: Rule<Compiled>): Rule<Compiled> {
  const { start = 0, end = part.text.length } = part.embedding?.block ?? {};
  const within = (offset: number): number => Math.max(start, Math.min(end, offset));
  const confined = <Each extends Span>(span: Each): Each => ({
    ...span,
    start: within(span.start),
    end: within(span.end),
  });
  const confinedFix = (fix: Fix): Fix => fix.map(confined);
  return {
    ...rule,
    report: (finding) =>
      rule.report({
        ...confined(finding),
        fix: finding.fix && confinedFix(finding.fix),
        suggestions: finding.suggestions?.map((each) => ({ ...each, fix: confinedFix(each.fix) })),
      }),
  };
}

/** What a server or a build fills in: Jinja, Handlebars, Go, EJS, PHP, Thymeleaf, Razor and the like. */
const placeholder = /\{[{%$]|<[%?]|<!--|\[\[|[$#]\{|[=(,:]\s*[@%]\w/;

/** A script's syntax error is the file's, unless the file is a template for a page. */
export function passOnFault({ embedding, syntaxFault, text }: SourceFile): void {
  if (!embedding || !syntaxFault) return;
  const { container, block } = embedding;
  if (container.language.embeds === 'html' && placeholder.test(text)) return;
  container.syntaxFault ??= { ...syntaxFault, offset: Math.min(syntaxFault.offset, block.end) };
}
