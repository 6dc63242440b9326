import { eslintResults } from '../../src/report/eslint-results.ts';
import { review } from '../support/in-memory.ts';

test("a JSON message names the reported node, as the rule's own tree calls it", async () => {
  const report = await review(
    {
      '.hunkwise/rules/by-eslint.js': `export default { meta: {}, create: (context) => ({
        IfStatement: (node) => context.report({ node, message: 'Found.' }) }) };`,
      '.hunkwise/rules/by-compiler.ts': `import { defineRule } from 'hunkwise';
        export default defineRule({ create: (context) => ({
          NumericLiteral: (node) => context.report({ node, message: 'Found.' }) }) });`,
      '.hunkwise/rules/by-pattern.yml': 'message: Found.\nrule: { pattern: ready() }',
      '.hunkwise/rules/by-text.yml': 'type: grep\nmessage: Found.\npattern: note',
    },
    { 'a.js': 'if (ready()) eval(location.hash + 1); // note\n' },
  );
  const [{ messages }] = eslintResults(report, { cwd: '/', root: '/' } as any);
  expect(Object.fromEntries(messages.map(({ ruleId, nodeType }) => [ruleId, nodeType]))).toEqual({
    'by-eslint': 'IfStatement',
    'by-compiler': 'NumericLiteral',
    'by-pattern': 'call_expression',
    'by-text': undefined,
    'security/eval-usage': 'CallExpression',
  });
});
