import { scriptsOf } from '../../engine/embedded.ts';
import type { Edit, Fix } from '../../engine/finding.ts';
import type { FixPass, FixVerifier } from '../../engine/fix.ts';
import { applyEdits, applyFixes } from '../../engine/fix.ts';
import { SourceFile } from '../../engine/source-file.ts';
import { loadSyntaxCheck } from '../syntax-check.ts';
import type { Import } from './import-statement.ts';
import { importEdits, unusedImportEdits } from './imports.ts';
import type { NameVerdict, Resolved } from './names.ts';
import { judgeNames, resolve } from './names.ts';
import { contains } from './outline.ts';

/** A script of the file that templates edit, by its place among the file's scripts. */
interface EditedScript {
  index: number;
  before: Resolved;
  verdicts: Map<Edit, NameVerdict>;
}

function scriptsIn(path: string, text: string): SourceFile[] {
  return scriptsOf(new SourceFile({ path, text, size: text.length, side: 'head' }));
}

/** Nothing if the text does not parse as it is. */
async function loadVerifier(
  path: string,
  text: string,
  onStep: () => void,
): Promise<FixVerifier | undefined> {
  const check = await loadSyntaxCheck(path);
  const before = check?.(text);
  if (before?.unparsed.length) return undefined;
  const count = (faults: string[] = [], fault: string): number =>
    faults.filter((each) => each === fault).length;
  return (fixed) => {
    onStep();
    const { unparsed = [], invalid = [] } = check?.(fixed) ?? {};
    const added =
      unparsed[0] ?? invalid.find((fault) => count(invalid, fault) > count(before?.invalid, fault));
    return added && `the result would have a syntax error (${added.replace(/\.$/, '')})`;
  };
}

async function judgeScripts(path: string, text: string, edits: Edit[]): Promise<EditedScript[]> {
  const edited: EditedScript[] = [];
  if (!edits.some(({ names }) => names)) return edited;
  for (const [index, script] of scriptsIn(path, text).entries()) {
    const within = edits.filter(
      (edit) => !script.embedding || contains(script.embedding.block, edit),
    );
    if (!within.some(({ names }) => names)) continue;
    const before = resolve(script);
    const inOrder = within.toSorted((a, b) => a.start - b.start);
    edited.push({ index, before, verdicts: await judgeNames(before, inOrder) });
  }
  return edited;
}

/** Adds the imports that the applied fixes need, and then removes those that they left unused. */
function withImports(path: string, pass: FixPass, scripts: EditedScript[]): FixPass {
  const steps = [...pass.steps];
  let { text } = pass;
  const edit = (index: number, make: (now: Resolved) => Edit[]): void => {
    const script = scriptsIn(path, text)[index];
    const edits = script ? make(resolve(script)) : [];
    steps.push(edits);
    text = applyEdits(text, edits);
  };
  for (const { index, before, verdicts } of scripts) {
    const wanted = [...verdicts.values()].flatMap((each): Import[] =>
      typeof each === 'string' ? [] : each,
    );
    if (wanted.length > 0) edit(index, (now) => importEdits(now, wanted));
    edit(index, (now) => unusedImportEdits(before, now));
  }
  return { ...pass, text, steps };
}

/**
 * Applies as many of a file's fixes as can go together. Names are judged again here, as only some of
 * the fixes that were vetted together may have been asked for.
 */
export async function runFixPass(
  path: string,
  text: string,
  fixes: readonly Fix[],
  onStep: () => void,
): Promise<FixPass> {
  const nothingApplied = (dropped: FixPass['dropped']): FixPass => ({
    text,
    applied: [],
    steps: [],
    dropped,
  });
  const verify = await loadVerifier(path, text, onStep);
  if (!verify)
    return nothingApplied(
      fixes.map((_, index) => ({ index, reason: 'the file has a syntax error' })),
    );

  // Fixes that each bring the same import would all overlap, so imports are worked out for the whole pass.
  const bare = fixes.map((fix) => fix.filter(({ isImport }) => !isImport));
  const pass = applyFixes(text, bare, verify);
  const scripts = await judgeScripts(path, text, pass.steps.flat());
  const refused = pass.applied.flatMap((index) => {
    const verdicts = scripts.flatMap((each) => bare[index]?.map((edit) => each.verdicts.get(edit)));
    const reason = verdicts.find((each) => typeof each === 'string');
    return reason === undefined ? [] : [{ index, reason }];
  });
  if (refused.length > 0) return nothingApplied([...pass.dropped, ...refused]);

  const complete = withImports(path, pass, scripts);
  const reason = complete.text === pass.text ? undefined : verify(complete.text);
  if (reason === undefined) return complete;
  const byTemplates = pass.applied.filter((index) => bare[index]?.some(({ names }) => names));
  return nothingApplied([...pass.dropped, ...byTemplates.map((index) => ({ index, reason }))]);
}
