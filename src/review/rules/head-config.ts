import { namedCoreRules } from '../../config/named-rules.ts';
import { RuleIds } from '../../config/rule-ids.ts';
import { digest, shortHash } from '../../runtime/digest.ts';
import type { Finding } from '../../engine/finding.ts';
import type { Problem } from '../../engine/report.ts';
import type { RuleInfo } from '../../engine/rule-spec.ts';
import { isUnsupported } from '../../engine/rule-spec.ts';
import type { ReviewSetup } from '../context.ts';
import { familyOf } from '../run/rule-runner.ts';
import { explainErrors } from './rule-errors.ts';
import { configure } from './path-rules.ts';
import { settingsErrors } from './trust.ts';

export const invalidConfigRule: RuleInfo = {
  id: 'hunkwise/invalid-config',
  origin: { dialect: 'built-in' },
  title: 'A settings or rule file is not valid',
  reason: 'After merging, the file would be skipped or would stop every review.',
  hint: 'Run `hunkwise validate` to see the same locally.',
};

export interface HeadConfigProblems {
  errors: Problem[];
  warnings: Problem[];
}

/** What is wrong with the settings and rule files that a pull request edits. None of their code is run. */
export async function validateHeadConfig({
  config: { headConfig, edited, repairs },
  workers,
}: ReviewSetup): Promise<HeadConfigProblems> {
  if (!headConfig) return { errors: [], warnings: [] };
  const isEdited = ({ path = '' }: { path?: string }): boolean => edited.has(path);
  const coreRules =
    headConfig.code.length === 0
      ? await namedCoreRules(headConfig.specs, headConfig.settingsFile)
      : [];
  const ids = new RuleIds([...headConfig.specs, ...coreRules]);
  const declarative = ids.specs.filter(
    (spec) =>
      isEdited(spec.origin) && !spec.needs && !isUnsupported(spec) && familyOf(spec) === 'file',
  );
  const uncompiled = explainErrors(
    await workers.compile(declarative.map((spec) => configure(spec))),
    { ids, repairs },
  );
  const { hints } = headConfig.settingsFile;
  const unread = headConfig.failures.map(({ path = '', message }) => ({ path, message }));
  const errors = [
    ...settingsErrors(headConfig),
    ...headConfig.problems,
    ...unread,
    ...ids.duplicates,
    ...uncompiled.problems,
  ];
  const unknownIds =
    headConfig.code.length === 0 ? ids.checkSettings(headConfig.settingsFile).unknownIds : [];
  return {
    errors: errors.filter((problem) => isEdited(problem) && !hints.includes(problem)),
    warnings: [...hints, ...unknownIds].filter(isEdited),
  };
}

export function problemAsFinding({ path, line = 1, column = 1, message }: Problem): Finding {
  return {
    ruleId: invalidConfigRule.id,
    severity: 'error',
    path,
    message,
    line,
    column,
    endLine: line,
    endColumn: column,
    start: 0,
    end: 0,
    fingerprint: digest([invalidConfigRule.id, path, message].join('\0')),
    identity: {
      nature: 'file',
      symbol: '',
      code: shortHash(message),
      context: 0,
      lead: 0,
      words: [],
    },
    suppressions: 'deny',
  };
}
