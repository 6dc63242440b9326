import { commentsOf } from '../../engine/comments.ts';
import { embeddedIn, withoutSpans } from '../../engine/embedded.ts';
import type { Edit, Fix, Span, Template } from '../../engine/finding.ts';
import { withoutOverlaps } from '../../engine/fix.ts';
import { SourceFile } from '../../engine/source-file.ts';
import type { VettedFix } from '../../engine/template.ts';
import { grammarOutliner } from './grammar-outline.ts';
import { importEdits } from './imports.ts';
import type { Original } from './losses.ts';
import { lossesOf, repeatedEffect } from './losses.ts';
import { judgeNames, resolve } from './names.ts';
import type { Outliner } from './outline.ts';
import { contains, overlaps } from './outline.ts';
import { scriptOutliner } from './script-outline.ts';
import { keepShape } from './shape.ts';

interface Vetting {
  edit: Edit;
  withheld?: string;
  /** It does not parse, which the planner reports. */
  isBroken?: boolean;
  imports?: Edit[];
}

const maxQuoteLength = 60;

/** Cut only between lines, so that a secret stays whole and can be masked. */
function quoted(text: string, { start, end }: Span): string {
  const [first = '', ...more] = text.slice(start, end).split(/\s*\n\s*/);
  const whole = [first, ...more].join(' ');
  if (whole.length <= maxQuoteLength) return `\`${whole}\``;
  return first.length <= maxQuoteLength
    ? `\`${first} …\``
    : `the code that starts with \`${/^\W*\w{0,8}/.exec(first)?.[0]}\``;
}

function vetStructure(
  outliner: Outliner,
  original: Original,
  edit: Edit,
  template: Template,
): Vetting {
  const { text } = original;
  const shaped = keepShape(outliner, text, original, edit, template);
  if (shaped === 'broken') return { edit, isBroken: true };
  if (shaped === 'unreadable') return { edit, withheld: 'the code around it could not be parsed' };
  if (shaped === 'reshaped')
    return { edit, withheld: 'it would change how the code around it is read' };
  const losses = lossesOf(original, edit, template).map((span) => quoted(text, span));
  if (losses.length > 0)
    return { edit: shaped, withheld: `it would drop ${losses.slice(0, 3).join(' and ')}` };
  const repeated = repeatedEffect(original, edit, template);
  return {
    edit: shaped,
    withheld: repeated && `it would run ${quoted(text, repeated)} more than once`,
  };
}

async function vetNames(script: SourceFile, vettings: Vetting[]): Promise<void> {
  let waiting = vettings.filter(({ withheld, isBroken }) => !withheld && !isBroken);
  if (waiting.length === 0) return;
  const resolved = resolve(script);
  while (waiting.length > 0) {
    const chosen = withoutOverlaps(waiting.map(({ edit }) => [edit]));
    const together = new Set(chosen.flatMap((index) => waiting[index] ?? []));
    const verdicts = await judgeNames(
      resolved,
      [...together].map(({ edit }) => edit),
    );
    for (const vetting of together) {
      const verdict = verdicts.get(vetting.edit) ?? [];
      if (typeof verdict === 'string') vetting.withheld = verdict;
      else if (verdict.length > 0) vetting.imports = importEdits(resolved, verdict);
    }
    waiting = waiting.filter((each) => !together.has(each));
  }
}

async function vetPart(
  part: SourceFile,
  edits: Edit[],
  onStep: () => void,
): Promise<Map<Edit, Vetting>> {
  const { text, language } = part;
  const vettings = new Map<Edit, Vetting>();
  const outliner = language.script ? scriptOutliner(language) : await grammarOutliner(language);
  const comments = part.derive(commentsOf);
  const code = withoutSpans(text, comments);
  outliner.parse(text, (outline) => {
    // The planner fixes nothing in a file with a true syntax error.
    const isExact = !part.embedding && (language.script ?? language.grammar?.complete);
    for (const edit of outline.faults > 0 && isExact ? [] : edits) {
      if (!edit.template) continue;
      onStep();
      const vetting = vetStructure(
        outliner,
        { text, language, comments, code, ...outline },
        edit,
        edit.template,
      );
      vettings.set(edit, { ...vetting, edit: { ...vetting.edit, names: edit.template.names } });
    }
  });
  if (language.script) await vetNames(part, [...vettings.values()]);
  return vettings;
}

function asFix({ edit, imports = [] }: Vetting): Fix {
  const { start, end, text, names } = edit;
  const apart = imports.filter((each) => !overlaps(each, edit));
  return [...apart.map((each) => ({ ...each, isImport: true })), { start, end, text, names }];
}

/**
 * Checks what the edits that templates made would do to the meaning of a file. Each comes back with
 * the punctuation and imports that it needs, or with the reason why it must not be applied unasked.
 */
export async function vetEdits(
  path: string,
  text: string,
  edits: readonly Edit[],
  onStep: () => void,
): Promise<VettedFix[]> {
  const file = new SourceFile({ path, text, size: text.length, side: 'head' });
  const vettings = new Map<Edit, Vetting>();
  for (const part of file.language.embeds ? file.derive(embeddedIn) : [file]) {
    const { grammar, data } = part.language;
    const within = edits.filter((edit) => !part.embedding || contains(part.embedding.block, edit));
    if (!grammar || grammar.isProse || data || within.length === 0) continue;
    for (const [edit, vetting] of await vetPart(part, within, onStep)) vettings.set(edit, vetting);
  }
  return edits.map((edit) => {
    const vetting = vettings.get(edit) ?? { edit };
    return { fix: asFix(vetting), withheld: vetting.withheld };
  });
}
