import pLimit from 'p-limit';
import type { LimitFunction } from 'p-limit';
import * as z from 'zod';
import { messageOf } from '../../change/user-error.ts';
import type { ModelSettings } from '../../config/defaults.ts';
import { rootCause } from '../../runtime/root-cause.ts';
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
  /** The most that the answer itself needs, without any thinking before it. */
  answerTokens: number;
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
  truncated: `the model's reply was cut short. Raise "ai.max-output-tokens", or use another model`,
  refused: 'the model declined to answer. Reword the rule, or use another model',
};

function estimateTokens(text: string): number {
  return Math.ceil(text.length / charactersPerToken);
}

function promptOf(question: Question<unknown>): Omit<WireRequest, 'maxOutputTokens'> {
  const schema = z.toJSONSchema(question.answer);
  delete schema.$schema;
  return {
    system: `${question.instructions}\n\nReply with one JSON object and nothing else. Its schema:\n${JSON.stringify(schema)}`,
    user: question.material,
    schema,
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

/** Asks a model for structured answers, within one set of bounds on calls, tokens and concurrency. */
export class ModelClient {
  #calls = 0;
  #tokens = 0;
  /** Set aside for calls that are under way. */
  #reserved = 0;
  readonly #underWay = new Set<Promise<unknown>>();
  #outage: string | undefined;
  #enforcesSchema = true;
  #allowsLongReplies = true;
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
      const { 'max-tokens': maxTokens, 'max-output-tokens': maxOutput } = this.bounds;
      const prompt = promptOf(question);
      const input = estimateTokens(prompt.system + prompt.user);
      const room = (): number => maxTokens - this.#tokens - this.#reserved - input;
      // Calls under way seldom use all that was set aside for them.
      while (room() < maxOutput && this.#underWay.size > 0) await Promise.race(this.#underWay);
      const least = Math.min(question.answerTokens, maxOutput);
      const obstacle = this.#outage ?? this.#boundReached(input + least);
      if (obstacle) return { fault: obstacle };
      const request = { ...prompt, maxOutputTokens: Math.min(maxOutput, room()) };
      const call = this.#call(question, request, input).finally(() => this.#underWay.delete(call));
      this.#underWay.add(call);
      return call;
    });
  }

  async #call<Answer>(
    question: Question<Answer>,
    request: WireRequest,
    input: number,
  ): Promise<Outcome<Answer>> {
    const most = input + request.maxOutputTokens;
    this.#calls++;
    this.#reserved += most;
    try {
      const reply = await this.#sendWithRoom(request, question.answerTokens);
      const counted = Number(reply.tokens);
      this.#tokens += counted > 0 ? counted : input + estimateTokens(reply.text);
      this.onExchange?.({ request, reply });
      const isCutByBudget =
        reply.ending === 'truncated' && request.maxOutputTokens < this.bounds['max-output-tokens'];
      return isCutByBudget ? { fault: this.#overBudget() } : outcomeOf(reply, question);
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
  }

  #boundReached(tokens: number): string | undefined {
    const { 'max-calls': maxCalls, 'max-tokens': maxTokens } = this.bounds;
    if (this.#calls >= maxCalls)
      return `the bound of ${plural(maxCalls, 'call')} was reached. Raise "ai.max-calls"`;
    return this.#tokens + this.#reserved + tokens > maxTokens ? this.#overBudget() : undefined;
  }

  #overBudget(): string {
    return `the bound of ${plural(this.bounds['max-tokens'], 'token')} would be passed. Raise "ai.max-tokens"`;
  }

  /** A small model refuses a limit above its own, and is then asked for the answer's size alone. */
  async #sendWithRoom(request: WireRequest, answerTokens: number): Promise<WireReply> {
    if (request.maxOutputTokens <= answerTokens) return this.#send(request);
    if (this.#allowsLongReplies) {
      try {
        return await this.#send(request);
      } catch (error) {
        if (!rejects(error, /max_\w*tokens|context (length|window|size)/i)) throw error;
      }
    }
    const reply = await this.#send({ ...request, maxOutputTokens: answerTokens });
    this.#allowsLongReplies = false;
    return reply;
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
