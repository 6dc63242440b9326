import type { Span } from '../../../engine/finding.ts';

export interface ProviderToken extends Span {
  /** Such as "GitHub Token". */
  name: string;
}

type Message = { en(values: Record<string, string>): string };

interface Described {
  name: string;
  value: string;
}

/** The part of secretlint's rule interface that its provider rules use. */
interface Rule {
  meta: { id: string };
  create(
    context: {
      createTranslator(
        messages: Record<string, Message>,
      ): (id: string, values: Record<string, string>) => Described;
      report(result: { message: Described; range: [number, number] }): void;
    },
    options: object,
  ): { file?(source: { content: string; filePath: string }): void };
}

/** These match whole files, keys or URLs, where we need the secret alone, or are no scanners. */
const unusedRules = /-(?:gcp|privatekey|basicauth|database-connection-string|filter-comments)$/;

/** A rule's message reads "found NAME: VALUE". */
function describe(message: Message | undefined, values: Record<string, string>): Described {
  const [, name = 'token', value = ''] =
    /^found (.*?): ([^]*)$/i.exec(message?.en(values) ?? '') ?? [];
  return { name, value: value.trim() };
}

export type ProviderScan = (content: string, path: string) => ProviderToken[];

/** Calls the rules directly, as secretlint's own engine would add a start-up cost to every review. */
export async function loadProviderScan(): Promise<ProviderScan> {
  const preset = await import('@secretlint/secretlint-rule-preset-recommend');
  let results: (Described & { from: number })[] = [];
  const scanners = (preset.rules as unknown as Rule[])
    .filter(({ meta }) => !unusedRules.test(meta.id))
    .map((rule) =>
      rule.create(
        {
          createTranslator: (messages) => (id, values) => describe(messages[id], values),
          report: ({ message, range }) => void results.push({ ...message, from: range[0] }),
        },
        { enableIDScanRule: true },
      ),
    );
  return (content, filePath) => {
    results = [];
    for (const scanner of scanners) scanner.file?.({ content, filePath });
    return results.flatMap(({ name, value, from }) => {
      const start = content.indexOf(value, from);
      // Of AWS's ids, only that of an access key is part of a credential.
      const isPlainId = /^AWS .*\bID$/i.test(name) && !/^A[KS]IA/.test(value);
      return value === '' || start < 0 || isPlainId
        ? []
        : [{ name, start, end: start + value.length }];
    });
  };
}
