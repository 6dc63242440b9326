import { posix } from 'node:path';
import * as z from 'zod';
import type { RuleSpec } from '../../../engine/rule-spec.ts';
import type { AstGrepCheck, Matcher } from '../../../rules/ast-grep/check.ts';
import { mapValues } from '../../../rules/ast-grep/check.ts';
import type { LanguageGlobs } from '../../../rules/ast-grep/languages.ts';
import { languageNamed } from '../../../engine/languages.ts';
import { isInstalledPath } from '../../../change/installed-packages.ts';
import type { DataNode } from '../../data-file.ts';
import type { Dialect } from '../../dialect.ts';
import { closedObject, flag, globList, oneOrMany, severityOrOff } from '../../schema-parts.ts';
import { astGrepRule, languageName } from '../../ast-grep/rule.ts';
import { directoryName, documentsIn, warnIfMissing } from '../../ast-grep/directories.ts';
import { either, matcherFields, rewritingFields } from '../../ast-grep/schema.ts';
import { fixNameFields } from '../../fields/fix-names.ts';
import type { ProblemLists } from '../../fields/foreign-keys.ts';
import { parseForeign } from '../../fields/foreign-keys.ts';
import { withoutIgnoredKeys } from './ignored-keys.ts';
import { addTestCases, testConfigSchema } from './test-cases.ts';
import type { GlobalUtil } from './global-rules.ts';
import { globalUtilSchema, withGlobalUtils } from './global-rules.ts';

const sgconfigPaths = ['sgconfig.yml', 'sgconfig.yaml'];

const projectSchema = z.object({
  ruleDirs: oneOrMany(directoryName).default([]),
  utilDirs: oneOrMany(directoryName).default([]),
  testConfigs: oneOrMany(testConfigSchema).default([]),
  languageGlobs: z.record(z.string(), globList).optional(),
  customLanguages: z.unknown().optional(),
  languageInjections: z.unknown().optional(),
});

/** In ast-grep a glob starts at the project's root, and a `*` also crosses directories. */
function asOurGlob(glob: string): string {
  if (/^\*[^*/]*$/.test(glob)) return glob;
  const deep = glob
    .replace(/(?<=[^*/])\*(?!\*)/g, '{*,*/**/*}')
    .replace(/(?<!\*\*|\{\*,\*)(^|\/)\*(?!\*)/g, '$1**/*');
  return /\/(?!$)/.test(glob) ? deep : `./${deep}`;
}

const globs = oneOrMany(
  either(
    z.string(),
    closedObject({ glob: z.string(), caseInsensitive: flag.optional() }),
    'a glob',
  ).transform((written) => {
    const { glob, caseInsensitive } = typeof written === 'string' ? { glob: written } : written;
    const deep = asOurGlob(glob);
    const inAnyCase = (part: string): string =>
      part.length > 1 ? part : `[${part.toLowerCase()}${part.toUpperCase()}]`;
    return caseInsensitive ? deep.replace(/\[[^\]]*\]|[a-z]/gi, inAnyCase) : deep;
  }),
).optional();

const ruleSchema = z.object({
  id: z.string().optional(),
  language: languageName,
  message: z.string().optional(),
  note: z.string().optional(),
  severity: severityOrOff.default('info'),
  url: z.string().optional(),
  files: globs,
  ignores: globs,
  labels: z.unknown().optional(),
  metadata: z.unknown().optional(),
  ...matcherFields,
  ...rewritingFields,
  ...fixNameFields,
});

interface Project {
  /** With the path of each one's file. */
  utils: Map<GlobalUtil, string>;
  languageGlobs?: LanguageGlobs;
}

/** Nothing if a glob could match any ending. */
function withGlobbedEndings(
  extensions: readonly string[] = [],
  language: string,
  languageGlobs: LanguageGlobs = {},
): readonly string[] | undefined {
  const endings = Object.entries(languageGlobs)
    .filter(([name]) => languageNamed(name) === languageNamed(language))
    .flatMap(([, each]) => each.map((glob) => /[\w.-]*$/.exec(glob)?.[0] ?? ''));
  return endings.includes('') ? undefined : [...extensions, ...endings];
}

function specOf(
  node: DataNode,
  { utils, languageGlobs }: Project,
  lists: ProblemLists,
): RuleSpec[] {
  const rule = parseForeign(withoutIgnoredKeys(node, lists), ruleSchema, lists);
  if (!rule) return [];
  const { path, line } = node.placeOf();
  const { id = posix.parse(path).name, language, severity, url, files, ignores } = rule;
  const message = rule.message?.trim() || `This matches the rule "${id}".`;
  const translated = astGrepRule({ ...rule, message, language: [language] }, node);

  const sources = new Set<string>();
  const shared = [...utils.keys()].filter(
    (util) => languageNamed(util.language) === languageNamed(language),
  );
  const resolved = (matcher: Matcher): Matcher =>
    withGlobalUtils(matcher, shared, (util) => sources.add(utils.get(util) ?? path));
  const { matchers, rewriters } = translated.check;
  const check: AstGrepCheck = {
    ...translated.check,
    matchers: mapValues(matchers, resolved),
    rewriters: rewriters?.map((each) => ({ ...each, matcher: resolved(each.matcher) })),
    languageGlobs,
    readsIgnoreComments: true,
  };
  return [
    {
      ...translated,
      id,
      severity,
      url,
      files,
      ignores,
      check,
      origin: { dialect: 'ast-grep', path, line },
      hint: rule.note?.trim(),
      extensions: withGlobbedEndings(translated.extensions, language, languageGlobs),
      sources: [...sources],
    },
  ];
}

/** Stands for a package's rules, so that the review cannot pass without them. */
function notInstalled(directory: string, key: DataNode): RuleSpec {
  const { path, line } = key.placeOf();
  const reason =
    'its package is not installed here. Check out the repository and install its packages before Hunkwise runs';
  return {
    id: directory,
    origin: { dialect: 'ast-grep', path, line },
    check: { kind: 'none' },
    severity: 'error',
    cannotRun: { cause: 'skipped-here', reason },
  };
}

export const readSgconfig: Dialect = async (files) => {
  const lists: ProblemLists = { problems: files.problems, validationNotes: [] };
  const [document] = [...(await files.documents(sgconfigPaths)).values()].flat();
  const config = document && parseForeign(document, projectSchema, lists);
  if (!document || !config) return { validationNotes: lists.validationNotes };
  if (config.languageInjections !== undefined)
    lists.validationNotes.push(
      document.problem('Code embedded in another language is not searched.', [
        'languageInjections',
      ]),
    );

  const project: Project = { utils: new Map(), languageGlobs: config.languageGlobs };
  for (const node of await documentsIn(files, config.utilDirs)) {
    const util = parseForeign(withoutIgnoredKeys(node, lists), globalUtilSchema, lists);
    if (util) project.utils.set(util, node.placeOf().path);
  }
  const placeholders: RuleSpec[] = [];
  for (const [index, directory] of config.ruleDirs.entries()) {
    const key = document.at('ruleDirs', index);
    if (!isInstalledPath(directory)) await warnIfMissing(files, directory, key);
    else if ((await files.list(directory)).length === 0)
      placeholders.push(notInstalled(directory, key));
  }
  const rules = await documentsIn(files, config.ruleDirs);
  const specs = rules.flatMap((node) => specOf(node, project, lists));
  for (const tests of config.testConfigs) await addTestCases(files, tests, specs, lists);
  return { specs: [...specs, ...placeholders], validationNotes: lists.validationNotes };
};
