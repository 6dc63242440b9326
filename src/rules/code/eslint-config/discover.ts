import { componentExtensions, scriptExtensions } from '../../../engine/languages.ts';
import type { Problem } from '../../../engine/report.ts';
import type { RuleHost } from '../../../engine/rule.ts';
import type { RuleSpec } from '../../../engine/rule-spec.ts';
import { codeSpec, infoOf, typesObstacle } from '../rule-info.ts';
import type { CodeCheck, ConfigSource, Discovery } from '../source.ts';
import type { EslintConfigCheck } from './kind.ts';
import { commentsId } from './kind.ts';
import type { Survey } from './loaded-config.ts';
import type { PackageLinter } from './package-linter.ts';
import { projectLinterFor } from './project-linter.ts';

/** What a config that did not load may have covered. */
const usualEndings = [...scriptExtensions, ...componentExtensions];

function surveyOf(linter: PackageLinter): Promise<Survey> {
  const unloaded = (error: unknown): Survey => ({
    rules: [],
    endings: [],
    faults: new Map([[linter.path, error]]),
  });
  return linter.survey().catch(unloaded);
}

function standInWarning({ eslint, setUp, path, host }: PackageLinter): Problem[] {
  if (!eslint?.isBundled || !setUp.declaresEslint || host.workspace === undefined) return [];
  const message = `ESLint is not installed, so the bundled ESLint ${eslint.version} runs instead, and its findings may differ. Install the project's packages.`;
  return [{ path, message, isHarmless: true }];
}

/** Each rule gets a spec, so that one can be timed, stopped, listed or turned off without the others. */
function specsOf(
  surveys: readonly Survey[],
  source: ConfigSource,
  host: RuleHost,
): RuleSpec<CodeCheck>[] {
  const hasFaults = surveys.some(({ faults }) => faults.size > 0);
  const endings = [...surveys.flatMap((each) => each.endings), ...(hasFaults ? usualEndings : [])];
  const extensions = endings.includes('') ? undefined : [...new Set(endings)];
  const enabled = surveys.flatMap(({ rules }) => rules);
  const check: EslintConfigCheck = {
    kind: 'eslint-config',
    source,
    named: new Set(enabled.map(([id]) => id)),
  };
  const shared = { ...codeSpec('eslint', source, 'eslint-config'), check, extensions };
  const specs = new Map<string, RuleSpec<CodeCheck>>();
  // It stands for the rules that are not known, so that their files fail whatever else is off.
  if (hasFaults) specs.set('eslint', { ...shared, title: 'The ESLint config loads' });
  specs.set(commentsId, {
    ...shared,
    id: commentsId,
    title: "ESLint's own comments are valid and needed",
  });
  for (const [id, { severity, definition }] of enabled) {
    if (specs.get(id)?.severity === 'error') continue;
    const cannotRun = typesObstacle(definition, host);
    specs.set(id, { ...shared, id, ...(definition && infoOf(definition)), severity, cannotRun });
  }
  return [...specs.values()];
}

/** A config that does not load fails only the files beneath it, unless it is the only one and covers them all. */
export async function discoverEslintConfig(
  source: ConfigSource,
  host: RuleHost,
): Promise<Discovery> {
  const { files, packages } = projectLinterFor(source, host);
  const surveys: Survey[] = [];
  const validationNotes: Problem[] = [];
  files.isDiscovering = true;
  for (const linter of packages) {
    const survey = await surveyOf(linter);
    surveys.push(survey);
    for (const [path, error] of survey.faults) {
      const message = linter.explain(error).replace(/\s*\n\s*/g, ' ');
      validationNotes.push({ path, message });
    }
  }
  files.isDiscovering = false;
  if (files.missing.size > 0) return { missing: [...files.missing] };

  const [first] = packages;
  const [fault] = validationNotes;
  const coversAll =
    packages.length === 1 && first?.setUp.directory === '' && fault?.path === first.path;
  if (coversAll && surveys[0]?.rules.length === 0) throw new Error(fault.message);
  return {
    specs: specsOf(surveys, source, host),
    problems: first && standInWarning(first),
    validationNotes: validationNotes.map(({ path, message }) => ({
      path,
      message: `ESLint cannot load it, so a review of the files beneath it will fail: ${message}`,
    })),
  };
}
