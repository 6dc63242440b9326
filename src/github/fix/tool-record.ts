import type { Reviewer } from '../../review/reviewer.ts';
import { missingReports, reportsRuleId } from '../../review/rules/reports-rule.ts';
import { familyOf } from '../../review/run/rule-family.ts';
import { isForbidden } from '../errors.ts';
import type { StoredReview } from '../outcomes/stored-review.ts';
import { findStoredReview } from '../outcomes/stored-review.ts';
import type { Pull } from '../reading/pull.ts';
import type { Session } from '../session.ts';

/** A run for a comment has a write token, so it runs no tool. It takes their fixes from the review of this very head. */
export class ToolRecord {
  private constructor(readonly stored: StoredReview | undefined) {}

  static async find(session: Session, pull: Pull): Promise<ToolRecord> {
    const stored = await findStoredReview(session, pull).catch((error) =>
      isForbidden(error) ? undefined : Promise.reject(error),
    );
    return new ToolRecord(stored);
  }

  addTo(session: Session): Session {
    if (!this.stored) return session;
    const { findings, ran } = this.stored;
    const toolRecord = findings.filter(({ tool }) => tool !== undefined);
    // The reports may have been another workflow's, and the fix commit must not pass without them.
    const reports = ran.includes(reportsRuleId) ? missingReports() : session.options.reports;
    return { ...session, options: { ...session.options, toolRecord, reports } };
  }

  /** Why some of the tools' fixes were not to be had, a sentence each. */
  gaps({ config }: Reviewer): string[] {
    const { ran = [], isCut, lacksFixes } = this.stored ?? {};
    if (isCut || lacksFixes)
      return [
        "Some of the tools' fixes were too large to keep. Run hunkwise check --fix on the branch for those.",
      ];
    const unrecorded = config.notRun
      .flatMap(({ ruleId }) => config.ids.find(ruleId) ?? [])
      .filter((spec) => ['tool', 'report'].includes(familyOf(spec)) && !ran.includes(spec.id));
    return unrecorded.map(
      ({ id }) =>
        `No review of this commit has kept the fixes of "${id}". Ask again once the pull_request workflow, with "checks: write", has reviewed it.`,
    );
  }
}
