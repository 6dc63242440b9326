export interface LinterDirective {
  directive: string;
  /** Empty for every rule. */
  ruleIds: string[];
  reason?: string;
}

const directivePattern =
  /^(\/\/|\{?\/\*|<!--)\s*((?:es|ox)lint-(?:disable(?:-next-line|-line)?|enable))(\s[^]*?)??(?:\*\/\}?|-->)?$/;

/** Reads a whole comment as ESLint does, which is stricter than Hunkwise is with its own directives. */
export function linterDirectiveIn(comment: string): LinterDirective | undefined {
  const [, opener = '', directive = '', rest = ''] = directivePattern.exec(comment) ?? [];
  if (!directive) return undefined;
  // ESLint takes a range only from a block comment. oxlint takes its own from any.
  if (/^eslint-(?:dis|en)able$/.test(directive) && !opener.endsWith('/*')) return undefined;
  if (directive.endsWith('-disable-line') && comment.includes('\n')) return undefined;
  const [list = '', ...reason] = rest.split(/\s-{2,}\s/);
  const ruleIds = list.split(',').map((id) => id.trim().replace(/^(['"])(.*)\1$/, '$2'));
  return {
    directive,
    ruleIds: ruleIds.filter(Boolean),
    reason: reason.join(' -- ').trim() || undefined,
  };
}
