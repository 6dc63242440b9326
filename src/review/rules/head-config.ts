import type { Configuration, PackEntry } from '../../config/configuration.ts';
import { settingsErrors } from '../../config/configuration.ts';
import { namedCoreRules } from '../../config/named-rules.ts';
import { RuleIds } from '../../config/rule-ids.ts';
import { digest, shortHash } from '../../runtime/digest.ts';
import type { Finding } from '../../engine/finding.ts';
import type { Problem } from '../../engine/report.ts';
import type { RuleInfo, RuleSpec } from '../../engine/rule-spec.ts';
import { isUnsupported } from '../../engine/rule-spec.ts';
import type { ReviewSetup } from '../context.ts';
import { familyOf } from '../run/rule-family.ts';
import { explainErrors } from './rule-errors.ts';
import { configure } from './path-rules.ts';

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

/** Whoever opens a pull request can name any pack that the token reads, so nothing in one is quoted. */
function problemsOfNewPacks(head: Configuration, known: readonly PackEntry[]): HeadConfigProblems {
  const added = head.packs?.filter((pack) => known.every((old) => old.written !== pack.written));
  const found: HeadConfigProblems = { errors: [], warnings: [] };
  for (const { name, path, line, fault } of added ?? []) {
    const warn = (message: string): void => void found.warnings.push({ path, line, message });
    if (fault !== undefined) found.errors.push({ path, line, message: fault });
    if (head.problems.some((problem) => problem.path.startsWith(`${name}:`)))
      warn(`The pack ${name} has files that are not valid. Run "hunkwise validate" to see them.`);
    if (head.specs.some((spec) => spec.origin.pack?.name === name && isUnpinned(spec)))
      warn(
        `The pack ${name} has code or commands, which will not run. Pin it to a full commit id.`,
      );
  }
  return found;
}

function isUnpinned({ needs, cannotRun }: RuleSpec): boolean {
  return needs !== undefined && cannotRun?.cause === 'skipped-here';
}

/** What is wrong with the settings and rule files that a pull request edits. None of their code is run. */
export async function validateHeadConfig({
  config: { headConfig, edited, repairs, packs, specsElsewhere },
  workers,
}: ReviewSetup): Promise<HeadConfigProblems> {
  if (!headConfig) return { errors: [], warnings: [] };
  const isEdited = ({ path = '' }: { path?: string }): boolean => edited.has(path);
  const coreRules =
    headConfig.code.length === 0
      ? await namedCoreRules([...headConfig.specs, ...specsElsewhere], headConfig.settingsFile)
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
  const ofPacks = problemsOfNewPacks(headConfig, packs);
  const errors = [
    ...ofPacks.errors,
    ...settingsErrors(headConfig),
    ...headConfig.problems,
    ...unread,
    ...ids.duplicates,
    ...uncompiled.problems,
  ];
  const knowsAllIds = headConfig.code.length === 0 && !headConfig.packs?.some(({ fault }) => fault);
  const { unknownIds } = new RuleIds([...ids.specs, ...specsElsewhere]).checkSettings(
    headConfig.settingsFile,
  );
  return {
    errors: errors.filter((problem) => isEdited(problem) && !hints.includes(problem)),
    warnings: [...hints, ...ofPacks.warnings, ...(knowsAllIds ? unknownIds : [])].filter(isEdited),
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
