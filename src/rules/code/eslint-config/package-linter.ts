import { join } from 'node:path';
import type { ESLint, Linter } from 'eslint';
import { isWithin } from '../../../change/snapshot.ts';
import { extensionOf } from '../../../engine/languages.ts';
import type { RuleHost } from '../../../engine/rule.ts';
import type { SourceFile } from '../../../engine/source-file.ts';
import { remembered } from '../../../runtime/collections.ts';
import type { Linted, LintRequest, Verify } from '../eslint/linting.ts';
import { lint } from '../eslint/linting.ts';
import { isParsingError } from '../eslint/pass.ts';
import { ModuleLoader } from '../modules/loader.ts';
import { NotInstalledError } from '../modules/packages.ts';
import type { EslintPackage } from '../source.ts';
import { loadEslintrc } from './eslintrc.ts';
import { directoryOf } from './file-names.ts';
import { loadFlatConfig } from './flat-config.ts';
import type { Installation } from './installation.ts';
import { bundledEslint, explanationOf, installedEslint } from './installation.ts';
import type { LoadedConfig, Survey } from './loaded-config.ts';
import type { PackageView } from './package-view.ts';
import { forgetModules, within } from './package-view.ts';
import { RepeatedFaults } from './repeated-faults.ts';
import type { TrustedFiles } from './trusted-files.ts';

/** Options from Hunkwise's settings, by rule id. They replace the config's. */
export type RuleOptions = ReadonlyMap<string, unknown[]>;

/** Runs one package's own ESLint, or the bundled one if it has none, as from the package's folder. */
export class PackageLinter {
  /** Known once the config has been asked for. */
  eslint: Installation | undefined;
  readonly #view: PackageView;
  readonly #instances = new Map<string, ESLint>();
  readonly #faults = new RepeatedFaults();
  #config: Promise<LoadedConfig> | undefined;

  constructor(
    readonly setUp: EslintPackage,
    readonly files: TrustedFiles,
    readonly host: RuleHost,
  ) {
    this.#view = { directory: join(files.root, setUp.directory), files };
  }

  /** The config file to name in a message. */
  get path(): string {
    return this.setUp.flatConfig ?? this.setUp.eslintrcFiles[0] ?? 'package.json';
  }

  explain(error: unknown): string {
    return explanationOf(error, this.eslint).replaceAll(join(this.files.root, '/'), '');
  }

  /** Throws if the config does not load. */
  survey(): Promise<Survey> {
    return this.#inside(async () => (await this.#load()).survey());
  }

  /** Throws, with an explanation, if ESLint cannot check the file. */
  async lint(
    file: SourceFile,
    options: RuleOptions,
    supervisorOf: LintRequest['supervisorOf'],
  ): Promise<Linted> {
    const config = await this.#inside(() => this.#load()).catch((error: unknown) => {
      throw new Error(`${this.path} could not be loaded: ${this.explain(error)}`);
    });
    const eslintrcFiles = this.setUp.eslintrcFiles.filter((path) =>
      isWithin(file.path, directoryOf(path)),
    );
    const likeFiles = [...eslintrcFiles, extensionOf(file.path)].join();
    return this.#faults.attempt(likeFiles, () =>
      this.#inside(() => this.#lintWith(config, file, options, supervisorOf)).catch(
        (error: unknown) => {
          throw new Error(this.explain(error).replace(/\nOccurred while linting .*/, ''));
        },
      ),
    );
  }

  #inside<Result>(work: () => Promise<Result>): Promise<Result> {
    return within(this.#view, work);
  }

  #load(): Promise<LoadedConfig> {
    this.#config ??= this.#read();
    return this.#config;
  }

  async #read(): Promise<LoadedConfig> {
    const { files, host, setUp } = this;
    forgetModules(files);
    this.eslint = host.workspace === undefined ? undefined : installedEslint(this.#view.directory);
    if (setUp.flatConfig === undefined) {
      if (!this.eslint) throw new NotInstalledError('eslint', host);
      const config = loadEslintrc(setUp, files.root, this.eslint);
      // This reads the ignore file and any folders of rules.
      this.#instance(config, true, {});
      return config;
    }
    this.eslint ??= await bundledEslint();
    const loader = new ModuleLoader(files.source.modules, host, files);
    return loadFlatConfig(setUp.flatConfig, this.#view.directory, this.eslint, loader);
  }

  #instance(config: LoadedConfig, allowInlineConfig: boolean, rules: Linter.RulesRecord): ESLint {
    return remembered(this.#instances, JSON.stringify([allowInlineConfig, rules]), () =>
      config.createEslint(allowInlineConfig, rules),
    );
  }

  async #lintWith(
    config: LoadedConfig,
    file: SourceFile,
    options: RuleOptions,
    supervisorOf: LintRequest['supervisorOf'],
  ): Promise<Linted> {
    const location = join(this.files.root, file.path);
    const asWritten = this.#instance(config, true, {});
    if (!(await config.isTarget(location, asWritten))) return { messages: [] };
    const configOfFile = async (): Promise<Linter.Config | undefined> =>
      (await asWritten.calculateConfigForFile(location)) as Linter.Config | undefined;

    const rules: Linter.RulesRecord = {};
    for (const [id, given] of options) {
      const [severity] = [(await configOfFile())?.rules?.[id]].flat() as [Linter.RuleSeverity?];
      if (severity !== undefined) rules[id] = [severity, ...given];
    }
    const verify: Verify = async (text, allowInlineConfig) => {
      const eslint = this.#instance(config, allowInlineConfig, rules);
      const [result] = await eslint.lintText(text, { filePath: location, warnIgnored: false });
      return [...(result?.messages ?? []), ...(result?.suppressedMessages ?? [])];
    };
    const linted = await lint({ file, location, verify, supervisorOf });
    const hasBlocks =
      linted.messages.some(isParsingError) && Boolean((await configOfFile())?.processor);
    return { ...linted, hasBlocks };
  }
}
