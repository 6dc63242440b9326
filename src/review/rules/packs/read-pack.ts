import { MemorySnapshot } from '../../../change/memory-snapshot.ts';
import type { Snapshot } from '../../../change/snapshot.ts';
import { UserError } from '../../../change/user-error.ts';
import { categoriesLayer } from '../../../config/built-ins.ts';
import type { Configuration } from '../../../config/configuration.ts';
import { readConfiguration, settingsErrors } from '../../../config/configuration.ts';
import type { PendingCode } from '../../../config/dialect.ts';
import { placeholder } from '../../../config/dialects/code/placeholder.ts';
import { namedCoreRules } from '../../../config/named-rules.ts';
import { readSettings, settingsPaths } from '../../../config/settings.ts';
import type { Problem } from '../../../engine/report.ts';
import { describeProblem } from '../../../engine/report.ts';
import type { PackOrigin, RuleSpec } from '../../../engine/rule-spec.ts';
import type { ResultCache } from '../../run/result-cache.ts';
import { readConfigurationCached } from '../configuration-cache.ts';

/** Rule files with no project around them are read as ast-grep would read them. */
async function asAstGrepProject(snapshot: Snapshot): Promise<Snapshot> {
  const has = async (folder: string): Promise<boolean> => (await snapshot.list(folder)).length > 0;
  if ((await snapshot.list('')).every(({ path }) => !/\.ya?ml$/i.test(path))) return snapshot;
  const project = (await has('rules'))
    ? { ruleDirs: ['rules'], utilDirs: (await has('utils')) ? ['utils'] : [] }
    : { ruleDirs: ['.'] };
  const overlay = new MemorySnapshot([['sgconfig.yml', JSON.stringify(project)]], snapshot);
  return {
    stat: (paths) => overlay.stat(paths),
    read: (paths, maxBytes) => overlay.read(paths, maxBytes),
    list: (directory) => snapshot.list(directory),
  };
}

async function readFiles(snapshot: Snapshot): Promise<Configuration> {
  const settingsFile = await readSettings(snapshot, true);
  // The ESLint that a pack turns on is that of the repository which uses it.
  const settings = { ...settingsFile.settings, eslint: false };
  const read = await readConfiguration(snapshot, { ...settingsFile, settings });
  if (settingsFile.exists || read.paths.size > 0) return { ...read, settingsFile };
  const loose = await readConfiguration(await asAstGrepProject(snapshot));
  if (loose.specs.length > 0) return loose;
  throw new UserError(
    'it holds no .hunkwise/ folder, sgconfig.yml or ast-grep rules. Correct its path.',
  );
}

/** Keeps what can run a program out of a pack that can change with no review in this repository. */
function withoutPrograms(pack: Configuration, { name, commit }: PackOrigin): Configuration {
  const reason = `code and commands run only from a pinned pack; write it as ${name}@${commit}`;
  const { settings } = pack.settingsFile;
  const specs = [
    ...pack.specs,
    ...pack.code.flatMap(({ placeholders }) => placeholders),
    ...(settings.eslint ? [placeholder('eslint', settingsPaths[0] ?? '', [])] : []),
  ];
  const unknown = pack.code.filter(({ placeholders }) => placeholders.length === 0);
  return {
    ...pack,
    specs: specs.map((spec) =>
      spec.needs === 'code' || spec.needs === 'command'
        ? { ...spec, cannotRun: { cause: 'skipped-here', reason } }
        : spec,
    ),
    code: [],
    problems: [
      ...pack.problems,
      ...unknown.map(({ source }) => ({
        path: source.path,
        message: `It was not loaded, as ${reason}.`,
      })),
    ],
    settingsFile: { ...pack.settingsFile, settings: { ...settings, eslint: false } },
  };
}

/** Puts the pack's name before each path, so that none is taken for a file of the repository. */
function labelled(configuration: Configuration, pack: PackOrigin): Configuration {
  const label = (path = ''): string => `${pack.name}:${path}`;
  const ofProblem = (problem: Problem): Problem => ({ ...problem, path: label(problem.path) });
  const ofSpec = (spec: RuleSpec): RuleSpec => ({
    ...spec,
    origin: { ...spec.origin, path: label(spec.origin.path), pack },
  });
  const ofCode = (pending: PendingCode): PendingCode => ({
    ...pending,
    placeholders: pending.placeholders.map(ofSpec),
    label,
    translate(discovery, problems) {
      const faults: Problem[] = [];
      const part = pending.translate?.(discovery, faults) ?? discovery;
      problems.push(...faults.map(ofProblem));
      return {
        ...part,
        specs: part.specs?.map(ofSpec),
        validationNotes: [],
      };
    },
  });
  return {
    ...configuration,
    specs: configuration.specs.map(ofSpec),
    code: configuration.code.map(ofCode),
    problems: configuration.problems.map(ofProblem),
    // They are advice for the pack's authors.
    validationNotes: [],
    failures: configuration.failures.map(({ message }) => ({
      path: pack.path,
      message: `In the pack ${pack.name}, ${message}`,
    })),
  };
}

/** All that a pack brings. What its settings say about rules and files is in `layers` and `ignore`. */
export async function readPack(
  snapshot: Snapshot,
  origin: PackOrigin,
  mayRunPrograms: boolean,
  cache?: ResultCache,
): Promise<Configuration> {
  const read = await (cache
    ? readConfigurationCached(snapshot, `pack ${origin.name}`, cache, readFiles)
    : readFiles(snapshot));
  const errors = settingsErrors(read);
  if (errors.length > 0)
    throw new UserError(
      'its settings are not valid. Run "hunkwise validate" in it, or name another version.',
      { cause: errors.map(describeProblem).join(' ') },
    );
  const { categories, rules, overrides, ignore } = read.settingsFile.settings;
  const known = [...read.specs, ...read.code.flatMap(({ placeholders }) => placeholders)];
  const whole: Configuration = {
    ...read,
    specs: [...read.specs, ...(await namedCoreRules(known, read.settingsFile))],
    layers: [...read.layers, categoriesLayer(categories), { rules }, ...overrides],
    ignore: [...read.ignore, ...ignore],
  };
  return labelled(mayRunPrograms ? whole : withoutPrograms(whole, origin), origin);
}
