import { subtree } from '../../change/subtree.ts';
import { messageOf, UserError } from '../../change/user-error.ts';
import { ConfigFiles } from '../../config/config-files.ts';
import { digest } from '../../runtime/digest.ts';
import type { Exchange, Outcome } from '../../review/model/client.ts';
import { ModelClient } from '../../review/model/client.ts';
import { endpointOf } from '../../review/model/endpoint.ts';
import type { Reviewer } from '../../review/reviewer.ts';
import type { Compiled } from './compilation.ts';
import { compileConvention } from './compilation.ts';
import { extractConventions, wordingOf } from './extraction.ts';
import type { Job } from './plan.ts';
import { planJobs } from './plan.ts';
import type { SourceRecords } from './record.ts';
import { formatRecord, parseRecord, recordPath } from './record.ts';
import type { RuleData } from './rule-files.ts';
import { formatRule, ruleIn } from './rule-files.ts';
import { RuleFolder, writeBelow } from './rule-folder.ts';
import type { Source } from './sources.ts';
import { readSources } from './sources.ts';
import type { Trial } from './trial.ts';
import { TrialBench } from './trial.ts';

/** What became of one convention, or of a file whose convention is gone. */
export interface Step {
  result: 'written' | 'unchanged' | 'edited' | 'left out' | 'waiting' | 'removed' | 'orphaned';
  id: string;
  /** The convention's file and line. */
  citation?: string;
  compiled?: Compiled;
}

export interface RefreshOptions {
  /** Read every source and compile every convention again. */
  force: boolean;
  /** Asks a person, who may give no answer. Without it, every rule but a command is taken. */
  approve?: (job: Job, compiled: Compiled) => Promise<boolean | undefined>;
  onStep: (step: Step) => void;
  onExchange?: (exchange: Exchange) => void;
}

function textOf({ source, convention, id }: Job, rule: RuleData): string {
  return formatRule({ id, ...rule }, convention.key, { ...convention, path: source.path });
}

/** Brings the generated rules up to date with the conventions that a team wrote in prose. */
export class Refresh {
  /** What could not be done, a sentence each. */
  readonly failures: string[] = [];
  readonly notes: string[] = [];
  readonly #records: SourceRecords = {};
  #saved: string | undefined;
  #client: ModelClient | undefined;

  constructor(
    readonly reviewer: Reviewer,
    readonly directory: string,
    readonly options: RefreshOptions,
  ) {}

  get use(): string {
    return this.#client?.use ?? 'no call';
  }

  async run(): Promise<void> {
    const { rules, root = '' } = this.reviewer.options;
    const snapshot = subtree(rules.trusted, root);
    const { sources, links } = await readSources(snapshot, this.reviewer);
    this.notes.push(...links.map((path) => `${path} is a symlink, which is not followed.`));
    this.#saved = (await new ConfigFiles(snapshot, Infinity).texts([recordPath])).get(recordPath);
    await this.#extract(sources, parseRecord(this.#saved));

    const folder = await RuleFolder.open(this.directory);
    const listed = sources.flatMap((source) =>
      (this.#records[source.path]?.conventions ?? []).map((convention) => ({ source, convention })),
    );
    const isTaken = (id: string): boolean =>
      folder.hasFileFor(id) || this.reviewer.config.ids.find(id) !== undefined;
    const { jobs, orphans } = planJobs(listed, folder.generated, isTaken, this.options.force);
    this.#save();

    const bench = new TrialBench(this.reviewer.options);
    const compiling = jobs.map((job) =>
      job.action === 'compile' ? this.#compile(job, bench) : undefined,
    );
    // Each is awaited below; until then its failure must not count as unhandled.
    for (const each of compiling) each?.catch(() => undefined);
    for (const [index, job] of jobs.entries()) {
      await this.#finish(job, await compiling[index], folder);
      this.#save();
    }
    // After a failure, the rule that should take an orphan's place may be missing.
    for (const { id, path } of this.failures.length === 0 ? orphans : [])
      this.options.onStep({ id, result: folder.remove(path) ? 'removed' : 'orphaned' });
  }

  #model(): ModelClient {
    const { model } = this.reviewer.options;
    const { ai } = this.reviewer.config.settings;
    if (!model)
      throw new UserError(
        'Compiling conventions needs a model. Set HUNKWISE_AI_API_KEY, or HUNKWISE_AI_BASE_URL for a local one.',
      );
    try {
      this.#client ??= new ModelClient(endpointOf(model, ai.model), ai, this.options.onExchange);
      return this.#client;
    } catch (error) {
      throw new UserError(`The model's set-up is incomplete: ${messageOf(error)}.`);
    }
  }

  async #extract(sources: readonly Source[], earlier: SourceRecords): Promise<void> {
    const { force } = this.options;
    const read = async (source: Source): Promise<SourceRecords[string] | undefined> => {
      const before = earlier[source.path];
      const now = digest(source.lines.join('\n'));
      if (before?.digest === now && !force) return before;
      const known = before?.conventions ?? [];
      const ids = known.map(({ id }) => id);
      const outcome = await extractConventions(source, force ? [] : known, ids, this.#model());
      if ('answer' in outcome) return { digest: now, conventions: outcome.answer };
      throw new UserError(`${source.path} could not be compiled: ${outcome.fault}.`);
    };
    const results = await Promise.allSettled(sources.map(read));
    for (const [index, { path }] of sources.entries()) {
      const result = results[index];
      const record = result?.status === 'fulfilled' ? result.value : earlier[path];
      if (record) this.#records[path] = record;
    }
    const failed = results.find((result) => result.status === 'rejected');
    if (!failed) return;
    // What was paid for is kept, but no rule is touched on a partial reading.
    if (Object.keys(this.#records).length > 0) this.#save();
    throw failed.reason;
  }

  async #compile(job: Job, bench: TrialBench): Promise<Outcome<Compiled>> {
    const { source, convention, id, path } = job;
    const tryRule = (rule: RuleData): Promise<Trial> =>
      bench.try({ id, path, text: textOf(job, rule) });
    if (convention.proposal) {
      const trial = await tryRule(convention.proposal);
      if (trial.faults.length === 0) return { answer: { rule: convention.proposal, trial } };
    }
    const brief = { statement: convention.statement, wording: wordingOf(source, convention) };
    return compileConvention(brief, this.#model(), tryRule);
  }

  async #finish(
    job: Job,
    outcome: Outcome<Compiled> | undefined,
    folder: RuleFolder,
  ): Promise<void> {
    const { source, convention, id, path, existing, action } = job;
    const citation = `${source.path}:${convention.line}`;
    if (outcome && 'fault' in outcome)
      return void this.failures.push(`${citation} could not be compiled: ${outcome.fault}.`);
    const compiled = outcome?.answer;
    let result: Step['result'] = action === 'leave edited' ? 'edited' : 'left out';
    if (compiled) result = await this.#adopt(job, compiled, folder);
    else if (existing && action === 'cite') {
      const text = textOf(job, ruleIn(existing));
      if (text !== existing.text.replaceAll('\r\n', '\n')) folder.write(path, text);
      result = 'unchanged';
    }
    if (existing?.key === convention.key) convention.decision ??= 'written';
    this.options.onStep({ result, id, citation, compiled });
  }

  async #adopt(job: Job, compiled: Compiled, folder: RuleFolder): Promise<Step['result']> {
    const { approve } = this.options;
    const unasked = compiled.trial.spec?.needs === 'command' ? undefined : true;
    const answer = approve ? await approve(job, compiled) : unasked;
    job.convention.proposal = answer === undefined ? compiled.rule : undefined;
    if (answer === undefined) return 'waiting';
    job.convention.decision = answer ? 'written' : 'declined';
    if (!answer) return 'left out';
    if (!job.existing) job.convention.id = job.id;
    return folder.write(job.path, textOf(job, compiled.rule)) ? 'written' : 'edited';
  }

  #save(): void {
    const text = formatRecord(this.#records);
    if (text !== this.#saved?.replaceAll('\r\n', '\n'))
      writeBelow(this.directory, recordPath, text);
    this.#saved = text;
  }
}
