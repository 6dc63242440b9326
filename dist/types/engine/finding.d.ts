import type { RuleInfo } from './rule-spec.js';
import type { Severity } from './severity.js';
/** Offsets into a file's decoded text, in UTF-16 code units. `end` is exclusive. */
export interface Span {
    start: number;
    end: number;
}
/** A part of what a template wrote: its own text, or code that its rule captured at `from`. */
export interface Piece {
    text: string;
    from?: Span;
    isTransformed?: boolean;
}
/** Code that a pattern matched, and the pattern with its captures filled in. What differs was passed over. */
export interface PatternMatch extends Span {
    filled: string;
}
/** Where the names that a template writes come from, if not from the file or the platform. */
export interface NameSupply {
    /** Whole statements. */
    imports?: string[];
    globals?: string[];
    /** The code is a rule's example, which may be a fragment that defines nothing. */
    isExample?: boolean;
}
/** How a template made an edit: what the checks of its meaning go by. */
export interface Template {
    pieces: Piece[];
    patterns: PatternMatch[];
    /** The rule as text. What it mentions, its author has not overlooked. */
    ruleText: string;
    /** It matched text, and knows nothing of nodes. */
    isText?: boolean;
    names: NameSupply;
}
export interface Edit extends Span {
    text: string;
    /** A template made it, and its meaning has yet to be checked. */
    template?: Template;
    /** A template made it, so the planner checks its names and sees to its imports. */
    names?: NameSupply;
    /** It adds an import for the rest of its fix. The planner adds each just once, for all fixes. */
    isImport?: boolean;
}
/** Edits that are applied together or not at all. */
export type Fix = readonly Edit[];
/** A rewrite that may change behaviour: offered, and never applied unasked. */
export interface Suggestion {
    description: string;
    fix: Fix;
    messageId?: string;
}
export interface Measure {
    value: number;
    limit: number;
}
interface Statement extends Span {
    message: string;
    /** In place of the rule's own. */
    hint?: string;
    /** Preformatted text, such as the end of a command's output. */
    detail?: string;
    messageId?: string;
    /** The kind of the reported node, as the rule's own tree calls it. */
    nodeType?: string;
    /** It is about the file or the change as a whole, so its position is only nominal. */
    about?: 'file' | 'change';
    /** For a limit. The span is the whole thing measured, and a finding is old if that was already over. */
    measure?: Measure;
    fix?: Fix;
    suggestions?: readonly Suggestion[];
    /** The verdict is a language model's. */
    byModel?: boolean;
    /** The id of the rule that got it from an outside tool. Such a fix is applied byte for byte. */
    tool?: string;
}
/** What a rule reports. */
export interface RawFinding extends Statement {
    /** The offending code, if it is not the span's text. A finding is new when this changes. */
    code?: string;
    /** What it is compared by, if most edits of its code leave the fault as it was. Fingerprints keep to `code`. */
    comparedCode?: string;
    /** The code around it, if its own line says too little to recognise it after a move. */
    context?: string;
    /** The enclosing declaration, if the rule has a syntax tree. */
    symbol?: string;
    /** The whole thing measured, where the span is only its head. */
    extent?: Span;
    /** A secret to mask in every report. */
    secret?: Span;
    /** Code like this is often meant, so a review that wants only certain findings leaves it out. */
    doubtful?: boolean;
    /** It is probably a mistake, so under `moderate` it warns where the rule would block. */
    likely?: boolean;
    /** The base cannot be analysed faithfully for this finding, so changed lines decide. */
    incomparable?: boolean;
    /** The rule's own engine found a comment that turns this off. The settings decide if it counts. */
    disabled?: {
        reason?: string;
    };
    /** For a rule with dynamic ids: the rule that really fired. */
    rule?: Omit<RuleInfo, 'origin'> & {
        severity: Severity;
    };
}
/**
 * What a finding is recognised by when its position has changed. It holds hashes and no source text
 * but the symbol. Markers in pull request comments store it: a change to how any field is computed
 * needs a new marker version.
 */
export interface Identity {
    /**
     * 'common' code, such as `any`, needs its surroundings to be recognised, and 'rare' code does not.
     * A 'measured' thing is the same whatever its code becomes, and so is a 'file'.
     */
    nature: 'common' | 'rare' | 'measured' | 'file';
    symbol: string;
    /** The offending code, less its layout. */
    code: number;
    /** Its line, less its layout. */
    context: number;
    /** The word before it. */
    lead: number;
    /** A sample of the words around it. */
    words: number[];
    /**
     * The same, told from tokens: comments do not count, while strings and all arguments do. Findings are
     * compared by this, except with a marker that lacks it. Fingerprints keep to the fields above.
     */
    refined?: Omit<Identity, 'symbol' | 'refined'>;
}
/** 1-based. `endColumn` is exclusive. */
export interface Location {
    line: number;
    column: number;
    endLine: number;
    endColumn: number;
}
/** A text that a rule gave: where the file has it, so that no secret is copied, or else the text itself. */
export type Excerpt = Span | string;
/** What a hit is about. It holds what a fingerprint needs, and what the rest of its identity is made from. */
export interface Subject extends Span, Pick<Identity, 'symbol'> {
    line: number;
    /** The `code` of its identity. */
    codeHash: number;
    code?: Excerpt;
    comparedCode?: Excerpt;
    context?: Excerpt;
}
/** A raw finding placed in its file. It depends only on the file and the rule, so it can be cached. */
export interface Hit extends Omit<RawFinding, 'code' | 'comparedCode' | 'context' | 'symbol' | 'extent'>, Location {
    /** The first and last line of what it is about. */
    lineRange: [number, number];
    /** Where the offending code ends, if that is not where the span does. */
    codeEnd?: number;
    /** The id of the spec that ran. */
    specId: string;
    subject: Subject;
}
/** A finding as it is reported. */
export interface Finding extends Statement, Location {
    ruleId: string;
    severity: Severity;
    path: string;
    /** Has no line number in it. */
    fingerprint: string;
    identity: Identity;
    /** The first line of its span that the change added or rewrote: the place for a comment. */
    changedLine?: number;
    /** It was already over its limit, at this value. It belongs in the summary, with no comment. */
    worsenedFrom?: number;
    /** A clause that says why its rule's fix is among the suggestions. */
    withheld?: string;
    /** It never blocks. */
    advisory?: boolean;
    /** Its lines hold a secret, so no suggestion or patch for it may be posted. */
    holdsSecret?: boolean;
    /** How the settings treat a comment that suppresses it, if not simply as allowed. */
    suppressions?: 'require-reason' | 'deny';
}
export declare function ruleIdOf(hit: Hit): string;
export {};
