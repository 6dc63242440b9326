import pLimit from 'p-limit';
import type { LimitFunction } from 'p-limit';
import * as z from 'zod';
import { messageOf } from '../../change/user-error.ts';
import type { ModelSettings } from '../../config/defaults.ts';
import { plural } from '../../text/plural.ts';
import { answerIn } from './answer.ts';
import type { Endpoint } from './endpoint.ts';
import { asOneSentence } from './prompt-text.ts';
import type { Wire, WireReply, WireRequest } from './wire.ts';
import { rejects } from './wire.ts';

export interface Question<Answer> {
  instructions: string;
  /** Secrets must be masked already. */
  material: string;
  answer: z.ZodType<Answer>;
  maxOutputTokens: number;
}

/** `fault` is a clause with the cause, then the way out. */
export type Outcome<Answer> = { answer: Answer } | { fault: string };

export interface Exchange {
  request: WireRequest;
  reply?: WireReply;
  fault?: string;
}

/** On the low side for code, so that an estimate errs towards the bound. */
const charactersPerToken = 3;

const endingFaults = {
  truncated: "the model's reply was cut short. Run it again, or use another model",
  refused: 'the model declined to answer. Reword the rule, or use another model',
};

function estimateTokens(text: string): number {
  return Math.ceil(text.length / charactersPerToken);
}

function requestOf(question: Question<unknown>): WireRequest {
  const schema = z.toJSONSchema(question.answer);
  delete schema.$schema;
  return {
    system: `${question.instructions}\n\nReply with one JSON object and nothing else. Its schema:\n${JSON.stringify(schema)}`,
    user: question.material,
    schema,
    maxOutputTokens: question.maxOutputTokens,
  };
}

function outcomeOf<Answer>(
  { text, ending }: WireReply,
  question: Question<Answer>,
): Outcome<Answer> {
  if (ending !== 'complete') return { fault: endingFaults[ending] };
  const answer = answerIn(text, question.answer, question.material);
  return answer === undefined
    ? {
        fault:
          "the model's reply was not in the form asked for. Check the endpoint, or use another model",
      }
    : { answer };
}

function rootCause(error: unknown): unknown {
  const { cause } = error as { cause?: unknown };
  return cause ? rootCause(cause) : error;
}

/** Asks a model for structured answers, within one set of bounds on calls, tokens and concurrency. */
export class ModelClient {
  #calls = 0;
  #tokens = 0;
  /** Set aside for calls that are under way. */
  #reserved = 0;
  #outage: string | undefined;
  #enforcesSchema = true;
  #wire: Promise<Wire> | undefined;
  readonly #limit: LimitFunction;

  constructor(
    readonly endpoint: Endpoint,
    readonly bounds: ModelSettings,
    readonly onExchange?: (exchange: Exchange) => void,
  ) {
    this.#limit = pLimit(bounds.concurrency);
  }

  get use(): string {
    return `${plural(this.#calls, 'call')} to ${this.endpoint.model}, ${plural(this.#tokens, 'token')}`;
  }

  /** Questions are taken in the order that they are asked, so ask the important ones first. */
  ask<Answer>(question: Question<Answer>): Promise<Outcome<Answer>> {
    return this.#limit(async () => {
      const request = requestOf(question);
      const input = estimateTokens(request.system + request.user);
      const most = input + request.maxOutputTokens;
      const obstacle = this.#outage ?? this.#boundReached(most);
      if (obstacle) return { fault: obstacle };
      this.#calls++;
      this.#reserved += most;
      try {
        const reply = await this.#send(request);
        const counted = Number(reply.tokens);
        this.#tokens += counted > 0 ? counted : input + estimateTokens(reply.text);
        this.onExchange?.({ request, reply });
        return outcomeOf(reply, question);
      } catch (error) {
        const fault = this.#explain(error);
        // Anything but a fault in this one request would only repeat, each time after its retries.
        if (![400, 413, 422].includes((error as { status?: number }).status ?? 0))
          this.#outage ??= fault;
        this.onExchange?.({ request, fault });
        return { fault };
      } finally {
        this.#reserved -= most;
      }
    });
  }

  #boundReached(tokens: number): string | undefined {
    const { 'max-calls': maxCalls, 'max-tokens': maxTokens } = this.bounds;
    if (this.#calls >= maxCalls)
      return `the bound of ${plural(maxCalls, 'call')} was reached. Raise "ai.max-calls"`;
    if (this.#tokens + this.#reserved + tokens > maxTokens)
      return `the bound of ${plural(maxTokens, 'token')} would be passed. Raise "ai.max-tokens"`;
    return undefined;
  }

  async #send(request: WireRequest): Promise<WireReply> {
    const { endpoint, bounds } = this;
    const wire = await (this.#wire ??= (
      endpoint.format === 'anthropic' ? import('./anthropic-wire.ts') : import('./openai-wire.ts')
    ).then(({ openWire }) => openWire(endpoint, bounds['timeout-seconds'])));
    if (this.#enforcesSchema) {
      try {
        return await wire(request);
      } catch (error) {
        if (!rejects(error, /response_format|json_schema|output_config|output format/)) throw error;
        this.#enforcesSchema = false;
      }
    }
    return wire({ ...request, schema: undefined });
  }

  #explain(error: unknown): string {
    const { status } = error as { status?: number };
    const { apiKey } = this.endpoint;
    const said = messageOf(status ? error : rootCause(error));
    const detail = asOneSentence(apiKey ? said.replaceAll(apiKey, '***') : said);
    // These replies often quote a part of the key.
    if (status === 401 || status === 403)
      return `the endpoint refused the key (${status}). Check the key`;
    if (status === 429)
      return 'the endpoint\'s rate limit was reached. Run it again later, or lower "ai.concurrency"';
    if (status && status < 500)
      return `the endpoint rejected the request (${detail}). Check its URL and the model's name`;
    if (!status && /timed out/i.test(messageOf(error)))
      return `the model did not answer in ${plural(this.bounds['timeout-seconds'], 'second')}. Run it again, or raise "ai.timeout-seconds"`;
    return `the endpoint failed (${detail}). Check that it is up, and run it again`;
  }
}
