import type { LineEdit } from './line-map.js';
import type { FileMode, Snapshot } from './snapshot.js';
export interface ChangedFile {
    /** The path in the head; for a deleted file, the path that it had. */
    path: string;
    status: 'added' | 'modified' | 'renamed' | 'deleted';
    /** Where the file is in the base. An added file has none. */
    basePath?: string;
    mode: FileMode;
    /** The host's own diff, where it gave one, so that "changed" means the lines that people see. */
    edits?: readonly LineEdit[];
}
/** A revision besides the merge base whose code is not the author's. */
export interface Upstream {
    snapshot: Snapshot;
    /** Set if it counts because the settings name this branch. */
    reviewedBranch?: string;
}
export interface CommitMessage {
    sha: string;
    message: string;
}
export interface Branch {
    /** Its name. A detached head has none. */
    branch?: string;
    /** Oldest first, less merge commits. */
    commits?: CommitMessage[];
}
export interface Change {
    /** The merge base. Without one nothing is compared, and every finding is reported. */
    base?: Snapshot;
    /** The ref that the base was taken from, for messages. */
    baseName?: string;
    head: Snapshot;
    files: readonly ChangedFile[];
    /** Only if the change is all that a local branch does, and not just its uncommitted work. */
    readBranch?: () => Promise<Branch>;
    /** The commits that lead from the base to the head, oldest first, as `git format-patch` prints them. */
    commitPatches?(): Promise<string>;
    /** Asked only once there are findings, as it costs processes or requests. */
    upstreams?(reviewedBranches: readonly string[], note: (text: string) => void): Promise<Upstream[]>;
}
/** Every file of a snapshot, with no comparison. */
export declare function wholeSnapshot(head: Snapshot): Promise<Change>;
