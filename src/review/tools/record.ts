import { LineIndex } from '../../change/line-index.ts';
import type { Finding } from '../../engine/finding.ts';
import type { ReviewContext } from '../context.ts';
import type { ReviewOptions } from '../options.ts';
import { addFindings } from '../run/rule-runner.ts';
import type { Unfixed } from './carry.ts';
import { carryThroughFixes } from './carry.ts';
import { textOf } from './rewrite.ts';
import { codeOf } from './tool-findings.ts';

/** The fix loop reviews again, and the record is about the head before it. */
const firstReadings = new WeakMap<ReviewOptions, Unfixed>();

/** Only for a tool that is on for that file and cannot run here, and only in files that the change touches. */
async function readRecord(context: ReviewContext, record: readonly Finding[]): Promise<Unfixed> {
  const { config, head, change } = context;
  const changed = new Map(change.files.map(({ path }) => [context.repositoryPath(path), path]));
  await head.read(record.flatMap(({ path }) => changed.get(path) ?? []));
  const read: Unfixed = { findings: [], texts: new Map() };
  for (const recorded of record) {
    const { tool = '', ruleId, severity, start, end, about, message, fix } = recorded;
    const path = about === 'change' ? undefined : changed.get(recorded.path);
    const spec = config.ids.find(tool);
    if (path === undefined || !spec?.dynamicIds || config.runningIds.has(spec.id)) continue;
    const rule = context.ruleAt(spec, path);
    if (!rule) continue;
    const text = textOf(head, path);
    const finding = { tool, start, end, about, message, fix, rule: { id: ruleId, severity } };
    const code = codeOf(finding, new LineIndex(text));
    read.findings.push({ rule, path, finding: { ...finding, code } });
    read.texts.set(path, text);
  }
  return read;
}

/** Adds what tools found in an earlier review of this very head, so that it can be fixed without running them. */
export async function addRecordedFindings(context: ReviewContext): Promise<void> {
  const { options, pass, head } = context;
  const earlier = pass.fixed && firstReadings.get(options);
  const read = earlier ?? (await readRecord(context, options.toolRecord ?? []));
  firstReadings.set(options, read);
  await addFindings(
    context,
    head,
    earlier ? await carryThroughFixes(context, earlier) : read.findings,
  );
}
