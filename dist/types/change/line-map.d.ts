/**
 * A run of base lines replaced by a run of head lines, with no context. Lines are 1-based.
 * Where a count is 0, its start is the line that follows the gap.
 */
export interface LineEdit {
    baseStart: number;
    baseCount: number;
    headStart: number;
    headCount: number;
}
/** Where a base line went: to one head line, or somewhere in the span of an edit. */
export interface LineDestination {
    kept: boolean;
    from: number;
    to: number;
}
export declare class LineMap {
    #private;
    readonly edits: readonly LineEdit[];
    constructor(edits: readonly LineEdit[]);
    follow(baseLine: number): LineDestination;
    /** The first added or rewritten head line between two lines, both included. */
    firstChanged(from: number, to: number): number | undefined;
}
