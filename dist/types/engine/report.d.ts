import type { Finding } from './finding.js';
import type { PackOrigin, RuleInfo } from './rule-spec.js';
import type { FailOn, Severity } from './severity.js';
/** A fault in a settings or rule file. */
export interface Problem {
    path: string;
    line?: number;
    column?: number;
    /** The cause and the way out. */
    message: string;
    /** The file's rules run all the same. */
    isHarmless?: boolean;
}
/** Something that should have been checked and was not. Any one makes a review incomplete. */
export interface Failure {
    ruleId?: string;
    path?: string;
    /** Names the rule, the file and the way out, so it can be shown alone. */
    message: string;
}
export interface RuleNotRun {
    ruleId: string;
    state: 'not-configured' | 'skipped-here';
    reason: string;
    /** Its findings would fail the review. */
    blocking: boolean;
}
export interface RuleCoverage {
    /** The files that it gave an answer for. */
    paths: Set<string>;
    /** It was valid, and nowhere threw or ran out of time. */
    complete: boolean;
}
export type SkipReason = 'ignored' | 'generated' | 'binary' | 'too large' | 'symlink' | 'submodule' | 'deleted' | 'no rule applies';
export interface AddedSuppression {
    path: string;
    line: number;
    /** Such as 'hunkwise-ignore-next-line'. */
    directive: string;
    /** Empty for every rule. */
    ruleIds: readonly string[];
    reason?: string;
}
export type Grade = 'A' | 'B' | 'C' | 'D' | 'F';
export interface Verdict {
    /** 'incomplete' wins over 'failed': the findings are then not the whole story. */
    outcome: 'passed' | 'failed' | 'incomplete';
    /** Why it did not pass, a sentence each. */
    reasons: string[];
    counts: Record<Severity, number>;
    fixable: number;
    score: number;
    grade: Grade;
}
/** Milliseconds. Rules are timed only on request. */
export interface Timing {
    phases: Record<string, number>;
    rules: Record<string, number>;
}
/** All that a review found. Paths are relative to the repository. Secrets are already masked. */
export interface Report extends Verdict {
    /** By path, then position. */
    findings: Finding[];
    /** The rules that were on, and every rule that a finding names, by id. */
    rules: Map<string, RuleInfo>;
    /** By fingerprint, where two folders' rules share an id and `rules` has the other one. */
    rulesByFinding?: Map<string, RuleInfo>;
    /** The packs that were read. */
    packs?: Pick<PackOrigin, 'name' | 'commit' | 'version'>[];
    /** The text of each file that has a finding. Masks keep its length, so offsets hold. */
    sources: Map<string, string>;
    /** False when every file was reviewed with no base. */
    compared: boolean;
    failOn: FailOn;
    minScore: number;
    profile: string;
    examined: {
        path: string;
        lines: number;
    }[];
    skipped: {
        path: string;
        reason: SkipReason;
    }[];
    /** The changed files that our defaults left out, or that could not be read. The verdict line counts them. */
    notExamined: string[];
    /** The rules that were skipped, did not load, are not valid or did not finish. The verdict line counts them. */
    rulesNotRunCount: number;
    /** By id: the rules that ran, and where. */
    rulesRun: Map<string, RuleCoverage>;
    notRun: RuleNotRun[];
    failures: Failure[];
    /** Warnings about rule files. They do not affect the outcome. */
    problems: Problem[];
    /** Other things that a reader should know, a sentence each. */
    notes: string[];
    suppressionsAdded: AddedSuppression[];
    /** Findings in scope that a comment turned off. */
    suppressedCount: number;
    timing: Timing;
}
export declare const exitCodes: {
    readonly passed: 0;
    readonly failed: 1;
    readonly incomplete: 2;
};
export declare function ruleOf({ ruleId, fingerprint }: Pick<Finding, 'ruleId' | 'fingerprint'>, { rules, rulesByFinding }: Pick<Report, 'rules' | 'rulesByFinding'>): RuleInfo | undefined;
export declare function describeProblem({ path, line, column, message }: Problem): string;
