import type { CodeAction, CodeActionParams, WorkspaceEdit } from 'vscode-languageserver/node';
import type { Finding, Fix } from '../../engine/finding.ts';
import { SourceFile } from '../../engine/source-file.ts';
import { suppressionAdvice } from '../../engine/suppression-advice.ts';
import type { BufferReview } from './buffer-review.ts';
import { diagnosticFor, rangeShown } from './diagnostics.ts';

export const actionKinds = { quickFix: 'quickfix', fixAll: 'source.fixAll.hunkwise' };

/** Each offer is tried before it is made, so a wide selection gets only its first findings'. */
const maxFindings = 10;

interface Offer {
  title: string;
  fix: Fix;
  isPreferred?: boolean;
}

/** Editors ask again at every move of the cursor. */
const knownOffers = new WeakMap<Finding, Offer[]>();

const extents = { 'next-line': 'on this line', file: 'in this file' } as const;

function suppressionOffers(finding: Finding, { text }: BufferReview): Offer[] {
  const { ruleId, suppressions, path } = finding;
  if (suppressions === 'deny') return [];
  const file = new SourceFile({ path, text, size: text.length, side: 'head' });
  const needsReason = suppressions === 'require-reason';
  return (['next-line', 'file'] as const).flatMap((extent) => {
    // The reason is left for the author to write.
    const advice = suppressionAdvice(file, finding, extent, needsReason ? '' : undefined);
    const title = `Suppress ${ruleId} ${extents[extent]}${needsReason ? ' (add a reason)' : ''}`;
    return advice ? [{ title, fix: [advice.edit] }] : [];
  });
}

async function offersFor(finding: Finding, review: BufferReview): Promise<Offer[]> {
  const known = knownOffers.get(finding);
  if (known) return known;
  const { ruleId, suggestions = [] } = finding;
  const fix = finding.fix && (await review.soundFix(finding));
  const offers: Offer[] = [
    ...(fix ? [{ title: `Fix ${ruleId}`, fix, isPreferred: true }] : []),
    ...suggestions.map((each) => ({ title: each.description, fix: each.fix })),
    ...suppressionOffers(finding, review),
  ];
  knownOffers.set(finding, offers);
  return offers;
}

/** With `versioned`, the editor refuses an edit if the buffer has changed since. */
export async function codeActionsFor(
  { range, context: { only } }: CodeActionParams,
  review: BufferReview,
  versioned: boolean,
): Promise<CodeAction[]> {
  const { uri, version } = review.file.document;
  const editOf = (fix: Fix): WorkspaceEdit =>
    versioned
      ? { documentChanges: [{ textDocument: { uri, version }, edits: review.editsFor(fix) }] }
      : { changes: { [uri]: review.editsFor(fix) } };
  const isWanted = (kind: string): boolean =>
    only?.some((wanted) => `${kind}.`.startsWith(`${wanted}.`)) ?? true;
  const isSelected = (finding: Finding): boolean => {
    const { start, end } = rangeShown(finding, review);
    return start.line <= range.end.line && end.line >= range.start.line;
  };

  const actions: CodeAction[] = [];
  const selected = isWanted(actionKinds.quickFix) ? review.findings.filter(isSelected) : [];
  // On a crowded line, the findings nearest the cursor come first.
  const cursor = review.file.document.offsetAt(range.start);
  const distance = ({ start, end }: Finding): number => Math.max(0, start - cursor, cursor - end);
  for (const finding of selected.sort((a, b) => distance(a) - distance(b)).slice(0, maxFindings)) {
    const diagnostics = [diagnosticFor(finding, review)];
    for (const { fix, ...offer } of await offersFor(finding, review)) {
      const action = { ...offer, kind: actionKinds.quickFix, diagnostics, edit: editOf(fix) };
      const isSame = ({ edit }: CodeAction): boolean =>
        JSON.stringify(edit) === JSON.stringify(action.edit);
      if (!actions.some(isSame)) actions.push(action);
    }
  }
  const all = isWanted(actionKinds.fixAll) && (await review.allFixes());
  if (all)
    actions.push({
      title: 'Fix all new Hunkwise findings',
      kind: actionKinds.fixAll,
      edit: editOf(all),
    });
  return actions;
}
