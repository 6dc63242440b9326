import type { Fix, Span } from './finding.ts';
import { hasExtension } from './languages.ts';
import type { Rule } from './rule.ts';
import type { RuleSpec } from './rule-spec.ts';
import type { SourceFile } from './source-file.ts';

/** Whether a rule is for some code of a page or a component. One that names the file's own extension takes any. */
export function readsPart({ extensions }: RuleSpec, { path, language }: SourceFile): boolean {
  if (!extensions || hasExtension(path, extensions)) return true;
  return language.extensions.some((each) => extensions.includes(each));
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
