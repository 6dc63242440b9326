export interface ValidCase {
    code: string;
    name?: string;
    filename?: string;
    options?: unknown[];
    only?: boolean;
}
export interface ExpectedSuggestion {
    desc?: string;
    messageId?: string;
    /** The code with this suggestion applied. */
    output?: string;
}
/** Only what is given is compared. Lines and columns count from 1. */
export interface ExpectedError {
    message?: string | RegExp;
    messageId?: string;
    line?: number;
    column?: number;
    endLine?: number;
    endColumn?: number;
    suggestions?: number | readonly ExpectedSuggestion[];
}
export interface InvalidCase extends ValidCase {
    /** Their number, or each in order. Without it, there must be at least one. */
    errors?: number | readonly (string | RegExp | ExpectedError)[];
    /** The code after one pass of fixes, or null if there must be no fix. */
    output?: string | null;
}
export interface TestCases {
    valid?: readonly (string | ValidCase)[];
    invalid?: readonly (string | InvalidCase)[];
}
export interface TesterConfig {
    /** The rule's tree, if it has no `meta.ast` and `defineRule` did not make it. */
    ast?: 'typescript' | 'eslint';
    /** For the cases that name none. */
    filename?: string;
    /** These three are ESLint's, for a rule on its tree. */
    languageOptions?: object;
    parserOptions?: object;
    settings?: Record<string, unknown>;
}
export type TestedRule = {
    meta?: object;
    examples?: TestCases;
    create(context: never): object;
} | ((context: never) => object);
