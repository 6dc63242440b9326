/** vibecop's detectors that have a counterpart among the built-in rules. The id is an alias of the first. */
export const detectorRules: Readonly<Record<string, string[]>> = {
  'god-function': [
    'quality/function-too-long',
    'quality/high-complexity',
    'quality/too-many-params',
  ],
  'n-plus-one-query': ['db/query-in-loop'],
  'unbounded-query': ['db/no-limit'],
  'debug-console-in-prod': ['console-log-debugging', 'quality/debug-output'],
  'dead-code-path': ['no-unreachable'],
  'excessive-any': ['no-explicit-any'],
  'todo-in-production': ['ai-todo-comments'],
  'empty-error-handler': ['empty-catch-block'],
  'sql-injection': ['no-sql-injection'],
  'dangerous-inner-html': ['no-unsafe-inner-html'],
  'insecure-defaults': ['security/hardcoded-secret', 'security/tls-disabled'],
  'unsafe-shell-exec': ['security/shell-injection'],
  'dynamic-code-exec': ['security/eval-usage'],
  'undeclared-import': ['quality/undeclared-package'],
  'trivial-assertion': ['testing/constant-assertion'],
  'empty-test': ['testing/no-assertion'],
};

/** The options of `god-function`, by the rule whose `max` each one is. */
export const limitOptions = {
  'quality/function-too-long': 'maxLines',
  'quality/high-complexity': 'maxComplexity',
  'quality/too-many-params': 'maxParams',
} as const;

export const detectorsWithNoRule = [
  'god-component',
  'double-type-assertion',
  'excessive-comment-ratio',
  'over-defensive-coding',
  'llm-call-no-timeout',
  'llm-unpinned-model',
  'llm-temperature-not-set',
  'llm-no-system-message',
  'token-in-localstorage',
  'placeholder-in-production',
  'unchecked-db-result',
  'mixed-concerns',
  'hallucinated-package',
  'over-mocking',
  'assertion-roulette',
  'sleepy-test',
  'snapshot-only-test',
  'conditional-test-logic',
  'no-error-path-test',
];

export function detectorsOf(ruleId: string): string[] {
  return Object.keys(detectorRules).filter((detector) => detectorRules[detector]?.[0] === ruleId);
}
