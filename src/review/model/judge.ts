import type * as z from 'zod';
import { messageOf } from '../../change/user-error.ts';
import type { ModelSettings } from '../../config/defaults.ts';
import { digest } from '../../runtime/digest.ts';
import { remembered } from '../../runtime/collections.ts';
import { plural } from '../../text/plural.ts';
import type { ModelAccess, VerdictStore } from './access.ts';
import { parseAnswer } from './answer.ts';
import type { Outcome, Question } from './client.ts';
import { ModelClient } from './client.ts';
import { endpointOf } from './endpoint.ts';

/** Part of each key. Change it with the instructions or the form of a verdict. */
const verdictVersion = 'v1';

/** The model as one review sees it: nothing is asked twice, nor if an earlier run has the answer. */
export class Judge {
  /** Or why there can be none. */
  readonly #client: ModelClient | string;
  readonly #asked = new Map<string, Promise<Outcome<unknown>>>();
  readonly #used = new Map<string, string>();
  readonly #recalled = new Set<string>();
  readonly #notes = new Set<string>();
  #stored: Promise<Record<string, string>> | undefined;

  constructor(
    access: ModelAccess,
    settings: ModelSettings,
    readonly store: VerdictStore | undefined,
  ) {
    try {
      this.#client = new ModelClient(endpointOf(access, settings.model), settings);
    } catch (error) {
      this.#client = messageOf(error);
    }
  }

  /** `subject` is all that a verdict depends on, the model aside. */
  async recall<Verdict>(subject: string, schema: z.ZodType<Verdict>): Promise<Verdict | undefined> {
    const key = this.#keyOf(subject);
    const stored = this.#used.get(key) ?? (await (this.#stored ??= this.#load()))[key] ?? '';
    const verdict = parseAnswer(stored, schema);
    if (verdict !== undefined && !this.#used.has(key)) {
      this.#recalled.add(key);
      this.#used.set(key, stored);
    }
    return verdict;
  }

  keep(subject: string, verdict: unknown): void {
    this.#used.set(this.#keyOf(subject), JSON.stringify(verdict));
  }

  async ask<Answer>(question: Question<Answer>): Promise<Outcome<Answer>> {
    const client = this.#client;
    if (typeof client === 'string') return { fault: client };
    const asking = remembered(this.#asked, digest(question.material), () => client.ask(question));
    return asking as Promise<Outcome<Answer>>;
  }

  /** Saves the verdicts, and gives notes for the report. */
  async conclude(): Promise<string[]> {
    if (this.#used.size > 0) {
      await this.store?.save(Object.fromEntries(this.#used)).catch((error: unknown) => {
        this.#notes.add(`The model's verdicts could not be kept: ${messageOf(error)}`);
      });
    }
    if (typeof this.#client === 'string' || this.#asked.size + this.#used.size === 0) return [];
    const reused = plural(this.#recalled.size, 'earlier verdict');
    return [`Model checks used ${this.#client.use}, and ${reused}.`, ...this.#notes];
  }

  #keyOf(subject: string): string {
    const model = typeof this.#client === 'string' ? '' : this.#client.endpoint.model;
    return digest([verdictVersion, model, subject].join('\0'));
  }

  async #load(): Promise<Record<string, string>> {
    try {
      return (await this.store?.load()) ?? {};
    } catch (error) {
      this.#notes.add(`The model's earlier verdicts could not be read: ${messageOf(error)}`);
      return {};
    }
  }
}
