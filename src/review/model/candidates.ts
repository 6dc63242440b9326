import type { AiCheck } from '../../config/check-types/model.ts';
import type { Hit } from '../../engine/finding.ts';
import { identityOf, withoutLayout } from '../../engine/identity.ts';
import { isScript } from '../../engine/languages.ts';
import type { Current } from '../../engine/pairing.ts';
import { pairFindings } from '../../engine/pairing.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import { SourceFile } from '../../engine/source-file.ts';
import { isSuppressed } from '../../engine/suppressions.ts';
import type { ReviewContext } from '../context.ts';
import type { ActiveRule } from '../rules/path-rules.ts';
import { configure } from '../rules/path-rules.ts';
import type { Gap } from './gaps.ts';
import type { LineRange } from './snippet.ts';
import { snippetAround } from './snippet.ts';
import type { Version, Versions } from './versions.ts';

/** A match of an `ai-check`'s pattern. `path` is the one that its file has in the head. */
export interface Candidate extends Current {
  rule: ActiveRule;
  version: Version;
  source: SourceFile;
  hit: Hit;
  snippet: LineRange;
  /** The same match in the base, where the code around it was different. */
  before?: Candidate;
}

/** Outside JavaScript, indentation can carry meaning, so only that of the snippet as a whole is dropped. */
function substanceOf({ source, snippet }: Candidate): string {
  const text = source.text.slice(
    source.lines.startOf(snippet.from),
    source.lines.endOf(snippet.to),
  );
  if (isScript(source.path)) return withoutLayout(text);
  const indent = Math.max(0, text.search(/\S/));
  return text
    .split('\n')
    .map((line) => line.replace(/^\s+/, (space) => space.slice(indent)).trimEnd())
    .filter(Boolean)
    .join('\n');
}

/** Finds the matches of one `ai-check` that are worth a model's verdict: those that the change touched. */
export class CandidateSearch {
  readonly gaps: Gap[] = [];

  constructor(
    readonly spec: RuleSpec<AiCheck>,
    readonly context: ReviewContext,
  ) {}

  async run(files: readonly Versions[]): Promise<Candidate[]> {
    const found = await this.#matchesOn('head', files);
    if (!this.context.change.base) return found;
    const mayBeOld = found.some(({ rule }) => rule.scope === 'new');
    const earlier = (mayBeOld ? await this.#matchesOn('base', files) : []).map((each) => ({
      ...each,
      destination: this.context.lineMapOf(each.path).follow(each.line),
    }));
    const pairs = pairFindings(earlier, found);

    const chosen: Candidate[] = [];
    for (const candidate of found) {
      const { rule, path, hit } = candidate;
      const before = rule.scope === 'new' ? pairs.get(candidate) : undefined;
      const isWanted =
        rule.scope === 'lines'
          ? this.context.lineMapOf(path).firstChanged(...hit.lineRange)
          : !before || substanceOf(before) !== substanceOf(candidate);
      if (isWanted) chosen.push({ ...candidate, before });
    }
    return chosen;
  }

  async #matchesOn(side: 'head' | 'base', files: readonly Versions[]): Promise<Candidate[]> {
    const searches = files.map((each) => this.#matchesIn(each[side], each.file.path));
    return (await Promise.all(searches)).flat();
  }

  async #matchesIn(version: Version | undefined, path: string): Promise<Candidate[]> {
    const { spec, context } = this;
    const rule = version && context.ruleAt(spec, version.input.path);
    if (!rule) return [];
    const grep = { ...spec, needs: undefined, check: spec.check.candidates };
    const { hits, errors, suppressions } = await context.workers.analyse(version.input, [
      configure(grep),
    ]);
    for (const { message } of version.input.side === 'head' ? errors : []) {
      const fault = `its "contentPattern" failed (${message.replace(/\.$/, '')}). Correct the pattern`;
      this.gaps.push({ rule, path, fault });
    }
    const source = new SourceFile(version.input);
    return hits
      .filter((hit) => !isSuppressed(hit, spec, rule.suppressions, suppressions))
      .filter((hit, index, all) => hit.line !== all[index - 1]?.line)
      .map((hit) => ({
        ruleId: spec.id,
        identity: identityOf(source, hit),
        path,
        line: hit.line,
        rule,
        version,
        source,
        hit,
        snippet: snippetAround(source, hit),
      }));
  }
}
