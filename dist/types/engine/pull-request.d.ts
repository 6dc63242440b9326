import type { CommitMessage } from '../change/change.js';
/** What rules can know of the pull request under review. All of it is its author's text. */
export interface PullRequestFacts {
    number: number;
    title: string;
    body: string;
    /** A login. */
    author: string;
    branch: string;
    baseBranch: string;
    labels: string[];
    /** Oldest first, less merge commits. */
    commits: CommitMessage[];
    /** It has more commits than GitHub will list. */
    hasMoreCommits?: boolean;
    /** Added and removed, in all files. */
    changedLines: number;
}
/** The same in a rule's example, which gives only what matters to it. */
export type PullRequestExample = Partial<Omit<PullRequestFacts, 'commits'>> & {
    commits?: string[];
};
