import type { Counting } from '../../../rules/tool.ts';
import type { Diagnostic, Region, Replacement } from './diagnostic.ts';
import {
  countingOfTool,
  endOfLine,
  lineRegion,
  parseJson,
  severityOf,
  UnreadableOutput,
} from './diagnostic.ts';
import type { ArtifactLocation, Result, Rule, Run, SarifFix, SarifRegion } from './sarif-schema.ts';
import { sarifLog } from './sarif-schema.ts';

/** A base may have a base of its own, and a broken file may make a circle of them. */
const maxBases = 10;

/** Some tools write a plain path for a URI, where a % is only itself. */
function decoded(uri: string): string {
  try {
    return decodeURIComponent(uri);
  } catch {
    return uri;
  }
}

function pathOf(run: Run, written: ArtifactLocation | null | undefined): string | undefined {
  let location = written?.uri ? written : run.artifacts?.[written?.index ?? -1]?.location;
  let uri = location?.uri;
  if (!uri) return undefined;
  for (let depth = 0; depth < maxBases && !/^(?:[a-z]+:|\/)/i.test(uri); depth++) {
    location = run.originalUriBaseIds?.[location?.uriBaseId ?? ''];
    if (!location?.uri) break;
    uri = `${location.uri.replace(/\/$/, '')}/${uri}`;
  }
  return decoded(uri.replace(/^file:(?:\/\/[^/]*)?(?:\/(?=[a-z]:))?/i, ''));
}

function regionOf(written: SarifRegion | null | undefined): Region | undefined {
  if (!written) return undefined;
  const { startLine, startColumn, endLine, endColumn, charOffset, byteOffset } = written;
  const column = startColumn || 1;
  const lines = lineRegion({ line: startLine, column, endLine, endColumn: endColumn ?? endOfLine });
  if (lines) return lines;
  if (typeof charOffset === 'number' && charOffset >= 0)
    return { offset: charOffset, length: written.charLength ?? 0 };
  if (typeof byteOffset !== 'number' || byteOffset < 0) return undefined;
  const counting: Counting = { unit: 'bytes', countsBom: true };
  return { offset: byteOffset, length: written.byteLength ?? 0, counting };
}

function ruleOf({ tool }: Run, { rule, ruleId, ruleIndex }: Result): Rule | undefined {
  const component = tool.extensions?.[rule?.toolComponent?.index ?? -1] ?? tool.driver;
  const id = ruleId ?? rule?.id;
  const all = [component, ...(tool.extensions ?? [])].flatMap(({ rules }) => rules ?? []);
  return component.rules?.[rule?.index ?? ruleIndex ?? -1] ?? all.find((each) => each.id === id);
}

function messageOf({ tool }: Run, { message }: Result, rule: Rule | undefined): string {
  const strings = { ...tool.driver.globalMessageStrings, ...rule?.messageStrings };
  const template = message.text ?? strings[message.id ?? '']?.text ?? message.markdown;
  const values = message.arguments;
  const filled = values
    ? template?.replace(/\{(\d+)\}|([{}])\2/g, (all, at, brace) => brace ?? values[at] ?? all)
    : template;
  // A link to another of the result's locations leads nowhere in a comment.
  return (filled ?? rule?.shortDescription?.text ?? '').replace(/\[([^[\]]*)\]\(\d+\)/g, '$1');
}

/** Nothing unless all of it is text, in the finding's own file. */
function replacementsOf(run: Run, fix: SarifFix, path: string | undefined): Replacement[] {
  const replacements: Replacement[] = [];
  for (const change of fix.artifactChanges ?? []) {
    if (pathOf(run, change.artifactLocation) !== path) return [];
    for (const { deletedRegion, insertedContent } of change.replacements ?? []) {
      const region = regionOf(deletedRegion);
      if (!region || (insertedContent?.binary && !insertedContent.text)) return [];
      replacements.push({ region, text: insertedContent?.text ?? '' });
    }
  }
  return replacements;
}

function isOpen({ kind, baselineState, suppressions }: Result): boolean {
  const isSuppressed = suppressions?.some(({ status }) => !status || status === 'accepted');
  return kind !== 'pass' && kind !== 'notApplicable' && baselineState !== 'absent' && !isSuppressed;
}

function diagnosticOf(run: Run, result: Result, counting: Counting): Diagnostic {
  const rule = ruleOf(run, result);
  const place = result.locations?.[0]?.physicalLocation;
  const path = pathOf(run, place?.artifactLocation);
  const isFailure = (result.kind ?? 'fail') === 'fail';
  const level = isFailure ? (rule?.defaultConfiguration?.level ?? 'warning') : 'none';
  const fixes = (result.fixes ?? []).map((fix) => ({
    description: fix.description?.text ?? "The tool's suggestion",
    fix: replacementsOf(run, fix, path),
  }));
  return {
    path,
    region: regionOf(place?.region),
    counting,
    message: messageOf(run, result, rule),
    tool: run.tool.driver.name ?? undefined,
    rule: result.ruleId ?? result.rule?.id ?? rule?.id ?? undefined,
    severity: severityOf(result.level ?? level),
    url: rule?.helpUri ?? undefined,
    // Several fixes are choices, which only a person can make.
    ...(fixes.length === 1 ? { fix: fixes[0]?.fix } : { suggestions: fixes }),
  };
}

function diagnosticsIn(run: Run): Diagnostic[] {
  const failed = run.invocations?.find(({ executionSuccessful }) => executionSuccessful === false);
  if (failed) {
    const cause = failed.toolExecutionNotifications?.find(({ level }) => level === 'error');
    const said = cause?.message?.text;
    throw new UnreadableOutput(`it says that the tool failed${said ? ` (${said})` : ''}`);
  }
  if (!run.results)
    throw new UnreadableOutput('a run has no "results", so the tool did not finish');
  const counting = countingOfTool(run.tool.driver.name) ?? {
    unit: run.columnKind === 'unicodeCodePoints' ? 'characters' : 'utf-16',
  };
  return run.results.filter(isOpen).map((result) => diagnosticOf(run, result, counting));
}

export function readSarif(text: string): Diagnostic[] {
  return parseJson(text, sarifLog).runs.flatMap(diagnosticsIn);
}
