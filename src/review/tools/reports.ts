import { posix } from 'node:path';
import { subtree } from '../../change/subtree.ts';
import { applyEdits } from '../../engine/fix.ts';
import type { Failure } from '../../engine/report.ts';
import { groupBy } from '../../runtime/collections.ts';
import type { ReviewContext } from '../context.ts';
import type { ReportFile, ReviewOptions } from '../options.ts';
import type { ActiveRule } from '../rules/path-rules.ts';
import type { RuleFinding, RuleRunner } from '../run/rule-runner.ts';
import { addFindings, runningRules } from '../run/rule-runner.ts';
import { Side } from '../run/side.ts';
import type { Unfixed } from './carry.ts';
import { Carrier, carryThroughFixes } from './carry.ts';
import { detectFormat } from './formats/detect-format.ts';
import type { Diagnostic } from './formats/diagnostic.ts';
import { UnreadableOutput } from './formats/diagnostic.ts';
import type { ToolOutput } from './formats/read-output.ts';
import { readOutput } from './formats/read-output.ts';
import type { FilePatch } from './formats/unified-diff.ts';
import { layoutFinding, reformattingOf } from './layout-finding.ts';
import { placeDiagnostics } from './paths.ts';
import { editsOf, piecesOf } from './pieces.ts';
import { Positions } from './positions.ts';
import { patched, placePatches, textOf } from './rewrite.ts';
import type { ToolFinding } from './tool-findings.ts';
import { findingOf } from './tool-findings.ts';
import { ToolFailure } from './work.ts';

/** One report in one review. */
interface Reading {
  context: ReviewContext;
  running: ActiveRule;
  /** The files that the tool saw. */
  seen: Side;
  /** The report's file name. It stands in for the name of a tool that gives none. */
  name: string;
}

interface ReadReports extends Unfixed {
  unplaced: RuleFinding[];
  failures: Failure[];
}

/** The fix loop reviews again, and the reports are about the head before it. */
const firstReadings = new WeakMap<ReviewOptions, ReadReports>();

function slugOf(name: string): string {
  return name.toLowerCase().match(/[\p{L}\p{N}_-]+/u)?.[0] ?? 'report';
}

async function parse(file: ReportFile): Promise<ToolOutput> {
  if ('fault' in file) throw new ToolFailure(file.fault);
  const { name, text } = file;
  const advice = 'Check the step that made it.';
  // A tool that prints lines leaves an empty file when it finds nothing. One that prints a document has crashed.
  if (text.trim() === '' && /\.(?:sarif|json|rdjson|xml)$/i.test(name))
    throw new ToolFailure(`is empty. ${advice}`);
  const output = detectFormat(text);
  const read = await readOutput(text, { output }).catch((error) => {
    if (!(error instanceof UnreadableOutput)) throw error;
    throw new ToolFailure(`cannot be read as ${output}: ${error.message}. ${advice}`);
  });
  if (output === 'text' && text.trim() !== '' && read.diagnostics.length === 0)
    throw new ToolFailure(`is in no format that Hunkwise reads. ${advice}`);
  return read;
}

/** With nothing to compare them with, findings outside the changed files cannot be the change's. */
async function changedAmong(
  { context, running, seen }: Reading,
  paths: string[],
): Promise<Map<string, ActiveRule>> {
  const rules = new Map<string, ActiveRule>();
  for (const path of paths) {
    const isThere = (context.changedFiles.get(path)?.status ?? 'deleted') !== 'deleted';
    const rule = isThere ? context.ruleAt(running.spec, path) : undefined;
    if (rule) rules.set(path, rule);
  }
  const wanted = [...rules.keys()];
  const inBase = wanted.flatMap((path) => context.basePathOf(path) ?? []);
  await Promise.all([seen.read(wanted), context.head.read(wanted), context.base?.read(inBase)]);
  return rules;
}

async function fromDiagnostics(
  reading: Reading,
  diagnostics: readonly Diagnostic[],
): Promise<ToolFinding[]> {
  const { context, seen, name } = reading;
  const byPath = groupBy(diagnostics, ({ path = '' }) => path);
  return [...(await changedAmong(reading, [...byPath.keys()]))].flatMap(([path, rule]) => {
    const { text = '', size = 0 } = seen.files.get(path)?.input ?? {};
    const positions = new Positions(text, size);
    const carrier = new Carrier(text, textOf(context.head, path));
    return (byPath.get(path) ?? []).flatMap((diagnostic) => {
      const made = findingOf(diagnostic, rule, positions, slugOf(diagnostic.tool ?? name));
      // A line that the head lacks came from the target branch.
      const finding = carrier.finding(made);
      return finding ? [{ rule, path, finding: { ...finding, incomparable: true } }] : [];
    });
  });
}

/** The formatter is not here to prove that a part of its diff is safe, so only a whole one is a fix. */
async function fromPatches(
  reading: Reading,
  patches: Map<string, FilePatch>,
): Promise<ToolFinding[]> {
  const { context, seen, name } = reading;
  return [...(await changedAmong(reading, [...patches.keys()]))].flatMap(([path, rule]) => {
    const patch = patches.get(path);
    if (!patch) return [];
    const before = textOf(seen, path);
    const text = textOf(context.head, path);
    const carrier = new Carrier(before, text);
    const pieces = piecesOf(before, patched(before, patch, path));
    const carried = pieces.flatMap((piece) => carrier.edit(piece) ?? []);
    const file = reformattingOf(context, rule, path, applyEdits(text, carried));
    if (file.own.length === 0) return [];
    const isWhole = carried.length === pieces.length && file.own.length === file.pieces.length;
    const fix = isWhole ? editsOf(file.own) : undefined;
    return [{ rule, path, finding: layoutFinding(file, fix, slugOf(name)) }];
  });
}

async function readReports(context: ReviewContext, running: ActiveRule): Promise<ReadReports> {
  const { head, options } = context;
  const { root = '' } = options;
  const { files = [], madeOn, directory } = options.reports ?? {};
  const seen = madeOn ? new Side('head', subtree(madeOn, root), head.maxMegabytes) : head;
  const bases = { files: seen.snapshot, root, directory: '', tops: directory ? [directory] : [] };
  const read: ReadReports = { findings: [], texts: new Map(), unplaced: [], failures: [] };
  if (options.reports?.isOfTestMerge && options.pullRequest)
    context.notes.add(
      "GitHub has no test merge of this commit, so the reports' line numbers are assumed to be those of the head commit.",
    );
  for (const file of files) {
    const name = posix.basename(file.name.replaceAll('\\', '/'));
    const reading = { context, running, seen, name };
    try {
      const { diagnostics, patches } = await parse(file);
      const { placed, fault, note } = await placeDiagnostics(diagnostics, bases);
      if (fault) throw new ToolFailure(fault);
      if (note) context.notes.add(`The report ${file.name} ${note}`);
      read.findings = read.findings.concat(
        await fromDiagnostics(reading, placed),
        await fromPatches(reading, await placePatches(patches, bases)),
      );
      const rule = {
        ...running,
        spec: { ...running.spec, origin: { dialect: 'report', path: name } },
      };
      for (const each of placed.filter(({ path }) => path === undefined)) {
        const finding = findingOf(each, rule, new Positions('', 0), slugOf(each.tool ?? name));
        read.unplaced.push({ rule, finding });
      }
    } catch (error) {
      if (!(error instanceof ToolFailure)) throw error;
      const message = `The report ${file.name} ${error.message}`;
      read.failures.push({ ruleId: running.spec.id, message });
    }
  }
  for (const { path } of read.findings) read.texts.set(path, textOf(head, path));
  return read;
}

/** Adds the findings in files that another step made. They are data: nothing is run. */
export const addReportedFindings: RuleRunner = async (context, side) => {
  const { options, pass } = context;
  for (const running of runningRules(context, 'report')) {
    const earlier = pass.fixed && firstReadings.get(options);
    const read = earlier ?? (await readReports(context, running));
    firstReadings.set(options, read);
    context.failures.push(...read.failures);
    const findings = earlier ? await carryThroughFixes(context, earlier) : read.findings;
    await addFindings(context, side, [...findings, ...read.unplaced]);
  }
};
