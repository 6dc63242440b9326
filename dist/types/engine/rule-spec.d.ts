import type { PullRequestExample } from './pull-request.js';
import type { Severity } from './severity.js';
export declare const scopes: readonly ["new", "lines", "files"];
export type Scope = (typeof scopes)[number];
export declare const suppressionPolicies: readonly ["allow", "require-reason", "deny"];
export type SuppressionPolicy = (typeof suppressionPolicies)[number];
/** What a rule does. Each kind of rule extends this with its own fields, all plain data. */
export interface Check {
    kind: string;
}
export interface PackOrigin {
    /** OWNER/REPO[/PATH], or a package's name. */
    name: string;
    commit?: string;
    /** Of an installed package. */
    version?: string;
    /** Where the settings name it. */
    path: string;
    line?: number;
}
export interface Origin {
    /** 'built-in', or the format that the rule was written in, such as 'hunkwise' or 'caliper'. */
    dialect: string;
    path?: string;
    line?: number;
    /** With this, `path` is the pack's name, a colon, and the path in the pack. */
    pack?: PackOrigin;
}
export interface Example {
    code: string;
    /** The file name to check it under, where that matters. */
    path?: string;
    /** Other files that must be there, by path. */
    files?: Record<string, string>;
    options?: unknown[];
    pullRequest?: PullRequestExample;
    /** The code after fixing. */
    output?: string;
    /** The exact number of findings. An invalid example without it needs at least one. */
    count?: number;
}
export interface Examples {
    valid: Example[];
    invalid: Example[];
}
/** What people are told about a rule. */
export interface RuleInfo {
    id: string;
    origin: Origin;
    title?: string;
    /** Why the rule exists. */
    reason?: string;
    /** How to fix a finding. */
    hint?: string;
    /** Groups the output. */
    section?: string;
    category?: string;
    url?: string;
    fixable?: boolean;
    /** Data that only a formatter reads, such as an ESLint rule's `meta`. */
    meta?: Record<string, unknown>;
}
/**
 * - unsupported: it can never run, such as for a language with no grammar. It is listed as not configured.
 * - partly-unsupported: the rest of it runs, and that part is listed as `ID/other-languages`.
 * - skipped-here: it cannot run in this context.
 * - load-error: its code did not load. If the rule is on, the review is incomplete.
 */
export interface CannotRun {
    cause: 'unsupported' | 'partly-unsupported' | 'skipped-here' | 'load-error';
    reason: string;
}
/** A rule as plain data: it can cross to a worker and be part of a cache key. */
export interface RuleSpec<Kind extends Check = Check> extends RuleInfo {
    check: Kind;
    /** Before profiles and settings. */
    severity: Severity | 'off';
    options?: unknown[];
    /** Other ids that mean this rule in settings, `--rule` and suppressions. */
    aliases?: string[];
    /** Rules of ESLint, oxlint or Biome so alike that a comment which turns one off covers this rule too. */
    eslintIds?: string[];
    /** A wider rule's id. Settings and comments that name that rule decide for this one too. */
    yieldsTo?: string;
    /** Globs. With none, the rule covers every file that it can read. */
    files?: string[];
    ignores?: string[];
    /** File name endings, such as '.ts'. A file must have one as well as match `files`. */
    extensions?: readonly string[];
    /** Looks only at a file's path and size, so it also covers binaries and files past the size limit. */
    pathOnly?: boolean;
    scope?: Scope;
    suppressions?: SuppressionPolicy;
    /** What it matches is a secret, and is masked in every report. */
    secret?: boolean;
    /** What must be allowed or configured for it to run. Results of code are never cached on disk. */
    needs?: 'code' | 'command' | 'model';
    /** Left out under `--quick`. */
    slow?: boolean;
    cannotRun?: CannotRun;
    /** Its findings never block, whatever their severity. */
    advisory?: boolean;
    /** It runs rules whose ids are known only as they report. Each finding brings its own id and severity. */
    dynamicIds?: boolean;
    /** What all of those ids start with, if that is known. */
    idPrefix?: string;
    /** Repository files that make up the rule, besides `origin.path`. */
    sources?: string[];
    examples?: Examples;
}
/** What settings may say about one rule. */
export interface RuleSetting {
    /** 'on' keeps the rule's own severity, and turns it on if it is off. */
    severity?: Severity | 'off' | 'on';
    options?: unknown[];
    scope?: Scope;
    suppressions?: SuppressionPolicy;
    onlyCertain?: boolean;
}
/** One source of rule settings. Later layers win. */
export interface SettingsLayer {
    files?: string[];
    ignores?: string[];
    /** It does not reach a team's rule that has a built-in one's id. */
    builtInsOnly?: boolean;
    /** A rule that it alone turns on gives only certain findings. */
    cautious?: boolean;
    /** A rule that it alone turns on gives no warnings. */
    errorsOnly?: boolean;
    /** By rule id or alias. */
    rules: Record<string, RuleSetting>;
}
/** A rule with the options that it has for some file. */
export interface ConfiguredRule {
    /** The same for equal specs with equal options. */
    key: string;
    spec: RuleSpec;
    options: unknown[];
}
export declare function isUnsupported({ cannotRun }: Pick<RuleSpec, 'cannotRun'>): boolean;
export declare function describePack({ name, commit, version }: Omit<PackOrigin, 'path'>): string;
/** Where the repository defines a rule, or names its pack. */
export declare function placeOfRule({ origin }: RuleInfo): {
    path: string;
    line: number;
};
export declare function isBuiltIn(rule: RuleInfo): boolean;
