// Importing this must cost next to nothing: each export loads what it needs when it is called.
export { probotApp } from './app/index.ts';
export type { Edit, Finding, Fix, Suggestion } from './engine/finding.ts';
export type { Failure, Problem, Report, RuleNotRun } from './engine/report.ts';
export type { Severity } from './engine/severity.ts';
export type { ChangeOptions, ChangeResult, TextOptions, TextResult } from './library/review.ts';
export { checkText, reviewChange } from './library/review.ts';
export type {
  ExpectedError,
  InvalidCase,
  TestCases,
  TesterConfig,
  ValidCase,
} from './library/tester-types.ts';
export { RuleTester } from './library/rule-tester.ts';
export type {
  Comment,
  ReportDescriptor,
  Rule,
  RuleContext,
  RuleFixer,
  RuleListener,
  RuleMeta,
  SourceCode,
  TextEdit,
} from './rules/code/syntax/api.ts';
export { defineRule } from './rules/code/syntax/api.ts';
