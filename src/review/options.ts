import type { Change } from '../change/change.ts';
import type { OpenPack } from '../change/pack.ts';
import type { Snapshot } from '../change/snapshot.ts';
import type { Finding } from '../engine/finding.ts';
import type { PullRequestFacts } from '../engine/pull-request.ts';
import type { Scope } from '../engine/rule-spec.ts';
import type { FailOn } from '../engine/severity.ts';
import type { ModelAccess } from './model/access.ts';
import type { Runner } from './run/worker/protocol.ts';

export interface RuleSources {
  /** Where settings and rules come from: the base branch's tip, or locally the working tree. */
  trusted: Snapshot;
  /** A pull request, whose edits to settings and rules are validated and not applied. */
  headChange?: Change;
  /** Where rule code comes from, if `trusted` is not trusted with that: the default branch. */
  code?: Snapshot;
  /** Opened only if `trusted` has no settings file: the organisation's shared settings and rules. */
  fallback?: () => Promise<{ name: string; snapshot: Snapshot } | undefined>;
}

/** Each is true, or a clause that says why not and how to allow it. */
export interface Permissions {
  code: true | string;
  commands: true | string;
}

/** What a workflow's checkout was verified to be. */
export interface Checkout {
  commit: string;
  /**
   * The commit under review; that commit merged into its base branch, where lines may have moved;
   * or the workflow's own commit, which lacks the change.
   */
  holds: 'head' | 'test-merge' | 'workflow';
}

/** `fault` follows the file's name: why it cannot be read, and the way out. */
export type ReportFile = { name: string; text: string } | { name: string; fault: string };

/** Files of findings that another step made. */
export interface Reports {
  files: ReportFile[];
  /** The repository's files as the tools saw them, if those may not be the head's. */
  madeOn?: Snapshot;
  /** They saw a pull request's test merge, which only GitHub has. */
  isOfTestMerge?: boolean;
  /** Where the repository was on disk. */
  directory?: string;
  /** A clause that says why they cannot be used for this review. */
  whyNot?: string;
}

export interface ReviewOptions {
  rules: RuleSources;
  allow: Permissions;
  /** Reads the packs that are in other repositories. */
  openPack?: OpenPack;
  /** The directory of the repository that holds the settings, if not its root. Only it is reviewed. */
  root?: string;
  /** A checkout of the repository on disk, where there is one that may be used. */
  workspace?: string;
  /** Set in a workflow. Locally, `workspace` is the working tree. */
  checkout?: Checkout;
  /** Why a workflow has no `workspace`: a clause with the way out. */
  whyNoWorkspace?: string;
  pullRequest?: PullRequestFacts;
  model?: ModelAccess;
  /** Where the folder `docs` can be read on the web, for links to the built-in rules' pages. */
  docsUrl?: string;
  reports?: Reports;
  /** What tools found in an earlier review of this very head. It stands in for those that cannot run here. */
  toolRecord?: readonly Finding[];
  /** False spares the extra runs that some tools need to give their fixes. */
  toolFixes?: boolean;

  /** These three win over the settings. With no `profile`, HUNKWISE_PROFILE does. */
  profile?: string;
  scope?: Scope;
  failOn?: FailOn;
  /** Run only these rules, even if they are off. */
  only?: readonly string[];
  /** Leave out slow rules. */
  quick?: boolean;
  /** It reviews one buffer on every pause in typing, and nobody reads its notes. */
  isEditor?: boolean;

  /** Keep results on disk between runs, for this workspace. */
  cache?: boolean;
  /** Time each rule. */
  timing?: boolean;
  /** Workers to use, and leave open, in place of the review's own. One review at a time may use them. */
  runner?: Runner;
}

export interface RunOptions {
  /** Report only on the files that this accepts, by their path in the repository. */
  include?: (path: string) => boolean;
  onProgress?: (done: number, total: number) => void;
}

export const allowEverything: Permissions = { code: true, commands: true };
