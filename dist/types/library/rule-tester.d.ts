import type { TestCases, TestedRule, TesterConfig } from './tester-types.js';
type Register = ((title: string, body: () => void | Promise<void>) => void) & {
    only?: Register;
};
/** Runs a rule of either tree, in this thread, through the code that runs it in a review. */
export declare class RuleTester {
    readonly config: TesterConfig;
    /** The test framework's global functions are used unless these are set. */
    static describe: Register | undefined;
    static it: Register | undefined;
    constructor(config?: TesterConfig);
    /**
     * Declares a test for each case, by default the rule's own `examples`. With no test framework it
     * runs them, and the promise rejects at the first that fails.
     */
    run(id: string, rule: TestedRule, cases?: TestCases | undefined): Promise<void>;
}
export {};
