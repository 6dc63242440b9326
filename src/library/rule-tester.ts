import type { TestCases, TestedRule, TesterConfig } from './tester-types.ts';
type Register = ((title: string, body: () => void | Promise<void>) => void) & { only?: Register };

/** Runs a rule of either tree, in this thread, through the code that runs it in a review. */
export class RuleTester {
  /** The test framework's global functions are used unless these are set. */
  static describe: Register | undefined;
  static it: Register | undefined;

  constructor(readonly config: TesterConfig = {}) {}

  /**
   * Declares a test for each case, by default the rule's own `examples`. With no test framework it
   * runs them, and the promise rejects at the first that fails.
   */
  run(
    id: string,
    rule: TestedRule,
    cases: TestCases | undefined = 'examples' in rule ? rule.examples : undefined,
  ): Promise<void> {
    const tests = (['valid', 'invalid'] as const).flatMap((expectation) =>
      (cases?.[expectation] ?? []).map((written) => {
        const testCase = typeof written === 'string' ? { code: written } : written;
        const body = async (): Promise<void> =>
          (await import('./test-case.ts')).runCase(
            { id, rule, config: this.config },
            expectation,
            testCase,
          );
        return {
          title: `${expectation}: ${testCase.name ?? testCase.code}`,
          only: testCase.only,
          body,
        };
      }),
    );
    if (tests.length === 0)
      throw new Error(`There are no cases for "${id}". Give "valid" and "invalid" lists.`);
    const framework = globalThis as { describe?: Register; it?: Register };
    const describe = RuleTester.describe ?? framework.describe;
    const it = RuleTester.it ?? framework.it;
    if (!describe || !it)
      return tests.reduce((earlier, { body }) => earlier.then(body), Promise.resolve());
    describe(id, () => {
      for (const { title, only, body } of tests) ((only && it.only) || it)(title, body);
    });
    return Promise.resolve();
  }
}
