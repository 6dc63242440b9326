import type { Node as MorphNode, SourceFile as MorphSourceFile, ts } from 'ts-morph';
import type { PullRequestExample, PullRequestFacts } from '../../../engine/pull-request.js';
export type Range = readonly [start: number, end: number];
/** A compiler node, a ts-morph node or a comment. */
export type Located = ts.Node | MorphNode | {
    range: Range;
};
export interface TextEdit {
    range: Range;
    text: string;
}
export interface RuleFixer {
    insertTextBefore(node: Located, text: string): TextEdit;
    insertTextAfter(node: Located, text: string): TextEdit;
    replaceText(node: Located, text: string): TextEdit;
    remove(node: Located): TextEdit;
    insertTextBeforeRange(range: Range, text: string): TextEdit;
    insertTextAfterRange(range: Range, text: string): TextEdit;
    replaceTextRange(range: Range, text: string): TextEdit;
    removeRange(range: Range): TextEdit;
}
/** Several edits are applied together or not at all. */
export type FixFunction = (fixer: RuleFixer) => TextEdit | Iterable<TextEdit> | null | undefined;
/** Both count from 1. */
export interface SourceLocation {
    line: number;
    column: number;
}
export interface SuggestionDescriptor<MessageId extends string = string> {
    messageId?: MessageId;
    desc?: string;
    data?: Record<string, unknown>;
    /** If it gives no edit, the suggestion is shown as advice. */
    fix?: FixFunction | null;
}
export interface ReportDescriptor<MessageId extends string = string> {
    /** With neither this nor `loc`, the finding is about the file as a whole. */
    node?: Located;
    loc?: SourceLocation | {
        start: SourceLocation;
        end: SourceLocation;
    };
    messageId?: MessageId;
    message?: string;
    /** Fills each `{{name}}` in the message. */
    data?: Record<string, unknown>;
    fix?: FixFunction | null;
    suggest?: readonly SuggestionDescriptor<MessageId>[];
}
export interface Comment {
    type: 'Line' | 'Block';
    /** Trimmed, and without its delimiters. */
    value: string;
    range: Range;
    loc: SourceLocation;
}
export interface SourceCode {
    readonly text: string;
    readonly ast: ts.SourceFile;
    readonly lines: string[];
    getText(node?: Located): string;
    getLines(): string[];
    getAllComments(): Comment[];
    getCommentsBefore(node: Located): Comment[];
    getCommentsAfter(node: Located): Comment[];
    getCommentsInside(node: Located): Comment[];
    getJSDocComment(node: Located): Comment | null;
    getFirstToken(node: Located): ts.Node | null;
    getLastToken(node: Located): ts.Node | null;
    getTokenBefore(node: Located): ts.Node | null;
    getTokenAfter(node: Located): ts.Node | null;
    getFirstTokens(node: Located, count?: number): ts.Node[];
    getLastTokens(node: Located, count?: number): ts.Node[];
}
export interface RuleContext<MessageId extends string = string, Options extends unknown[] = unknown[]> {
    readonly id: string;
    /** The file's absolute path. */
    readonly file: string;
    /** Its path in the repository, with forward slashes. */
    readonly path: string;
    readonly source: string;
    readonly sourceFile: ts.SourceFile;
    readonly sourceCode: SourceCode;
    readonly options: Options;
    /** Missing outside a pull request. */
    readonly pullRequest?: PullRequestFacts;
    /** The compiler that made the nodes. */
    readonly ts: typeof ts;
    report(descriptor: ReportDescriptor<MessageId>): void;
    getFilename(): string;
    getSourceCode(): SourceCode;
    /** The nodes around the one being visited, from the source file in. */
    getAncestors(): ts.Node[];
    /** The names that a declaration binds. */
    getDeclaredVariables(node: ts.Node): ts.Node[];
    /** The nearest function, block or source file around the node being visited. */
    getScope(): ts.Node;
    /** For Vibrant's interface. No rule here reads the mark. */
    markVariableAsUsed(name: string): boolean;
    /** The file in a ts-morph project of its own, made on first use. */
    getMorphFile(): MorphSourceFile;
    toMorph(node: ts.Node): MorphNode;
}
type KindName = keyof typeof ts.SyntaxKind;
/** Each `ts.isX` guard says which type the nodes of kind X have. */
type NodeOfKind<Name extends string> = Name extends 'Parameter' ? ts.ParameterDeclaration : typeof ts extends Record<`is${Name}`, (node: ts.Node) => node is infer Guarded extends ts.Node> ? Guarded : ts.Node;
export type RuleListener = {
    [Name in KindName as Name | `${Name}:exit`]?: (node: NodeOfKind<Name>) => void;
};
export interface RuleExample {
    code: string;
    filename?: string;
    options?: unknown[];
    pullRequest?: PullRequestExample;
    /** The code after fixing. */
    output?: string;
    /** The exact number of findings. */
    count?: number;
}
export interface RuleMeta<MessageId extends string = string, Options extends unknown[] = unknown[]> {
    type?: 'problem' | 'suggestion' | 'layout';
    docs?: {
        description?: string;
        category?: string;
        recommended?: boolean;
        url?: string;
    };
    messages?: Record<MessageId, string>;
    fixable?: 'code' | 'whitespace' | null;
    hasSuggestions?: boolean;
    /** JSON Schema for each option. */
    schema?: object | false;
    defaultOptions?: Options;
    deprecated?: boolean;
    replacedBy?: string[];
    /** The tree that the listeners are for, in place of a guess from the file's imports. */
    ast?: 'typescript' | 'eslint';
    /** For a rule file, before the settings. The default is 'error'. */
    severity?: 'error' | 'warning' | 'info' | 'off';
    files?: string[];
    ignores?: string[];
}
export interface Rule<MessageId extends string = string, Options extends unknown[] = unknown[]> {
    meta?: RuleMeta<MessageId, Options>;
    /** `hunkwise test` runs these. */
    examples?: {
        valid?: (string | RuleExample)[];
        invalid?: (string | RuleExample)[];
    };
    create(context: RuleContext<MessageId, Options>): RuleListener;
}
/** A rule on the TypeScript syntax tree, with its message ids and its listeners' nodes typed. */
export declare function defineRule<MessageId extends string = string, Options extends unknown[] = unknown[]>(rule: Rule<MessageId, Options>): Rule<MessageId, Options>;
/** Whether any copy of `defineRule` made it. */
export declare function isDefinedRule(rule: object): boolean;
export {};
