import type * as z from 'zod';
import { LineIndex, splitLines } from '../change/line-index.ts';
import { asSentence, messageOf } from '../change/user-error.ts';
import type { Problem } from '../engine/report.ts';
import { schemaMessage } from './schema-messages.ts';
import { commaAdvice, yamlAdvice } from './yaml-advice.ts';

export type KeyPath = readonly PropertyKey[];

type Place = Omit<Problem, 'message'>;

/** A value from a YAML or JSON file that knows where each of its parts was written. */
export class DataNode {
  constructor(
    readonly value: unknown,
    /** The place of the part at some keys, or of the nearest part above it that exists. */
    readonly placeOf: (keys?: KeyPath) => Place,
    /** Why the last of some keys is there, if its author never meant it as a key. */
    readonly explainKey: (keys: KeyPath) => string | undefined = () => undefined,
  ) {}

  at(...keys: KeyPath): DataNode {
    const value = keys.reduce<unknown>(
      (inner, key) => (inner as Record<PropertyKey, unknown> | undefined)?.[key],
      this.value,
    );
    return new DataNode(
      value,
      (more = []) => this.placeOf([...keys, ...more]),
      (more) => this.explainKey([...keys, ...more]),
    );
  }

  /** The items of a list; anything else is its own only item. */
  items(): DataNode[] {
    return Array.isArray(this.value) ? this.value.map((_, index) => this.at(index)) : [this];
  }

  problem(message: string, keys?: KeyPath): Problem {
    return { ...this.placeOf(keys), message };
  }

  /** Gives the value if it fits the schema, and otherwise adds what is wrong to `problems`. */
  parse<Value>(schema: z.ZodType<Value>, problems: Problem[]): Value | undefined {
    const result = schema.safeParse(this.value, { error: schemaMessage });
    problems.push(...(result.error?.issues ?? []).flatMap((issue) => this.#problemsOf(issue)));
    return result.data;
  }

  #problemsOf(issue: z.core.$ZodIssue): Problem[] {
    if (issue.code === 'unrecognized_keys') {
      const messages = issue.message.split('\n');
      const problems = issue.keys.map((key, index) => {
        const keys = [...issue.path, key];
        return this.problem(this.explainKey(keys) ?? messages[index] ?? issue.message, keys);
      });
      return problems.filter(({ message }, index) => message !== problems[index - 1]?.message);
    }
    const inner = Object.keys(Object(this.at(...issue.path).value)).map((key) => [
      ...issue.path,
      key,
    ]);
    const stray = issue.code === 'invalid_union' && inner.map(this.explainKey).find(Boolean);
    if (stray) return [this.problem(stray, issue.path)];
    const name = issue.path.filter((key) => typeof key === 'string').join('.');
    const isMissing =
      issue.code !== 'custom' &&
      this.at(...issue.path).value === undefined &&
      typeof issue.path.at(-1) === 'string';
    const fault = asSentence(issue.message);
    if (isMissing) return [this.problem(`"${name}" is missing. Add it.`, issue.path)];
    return [this.problem(name === '' ? fault : `"${name}": ${fault}`, issue.path)];
  }
}

export interface DataFile {
  /** One for each YAML document that is not empty and has no error. */
  documents: DataNode[];
  problems: Problem[];
}

function placeAt(path: string, lines: LineIndex, offset: number | undefined): Place {
  return { path, ...lines.positionOf(offset ?? 0) };
}

async function parseYaml(path: string, text: string): Promise<DataFile> {
  const { isMap, isNode, isScalar, isSeq, parseAllDocuments, visit } = await import('yaml');
  const lines = new LineIndex(text);
  const offsetOf = (node: unknown, [key, ...rest]: KeyPath): number | undefined => {
    if (key === undefined) return undefined;
    const pair = isMap(node)
      ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === String(key))
      : undefined;
    const inner = isSeq(node) ? node.items[Number(key)] : pair?.value;
    const written = pair?.key ?? inner;
    return offsetOf(inner, rest) ?? (isNode(written) ? written.range?.[0] : undefined);
  };

  const file: DataFile = { documents: [], problems: [] };
  for (const document of parseAllDocuments(text, { prettyErrors: false, merge: true })) {
    const placeOf = (keys: KeyPath = []): Place =>
      placeAt(path, lines, offsetOf(document.contents, keys) ?? document.contents?.range[0]);
    const explainKey = (keys: KeyPath): string | undefined => {
      const map = document.getIn(keys.slice(0, -1));
      if (!isMap(map)) return undefined;
      const pair = map.items.find(({ key }) => String(key) === keys.at(-1));
      return pair && commaAdvice(map, pair, text);
    };
    // An unquoted `!glob` parses, as a tag with no value, so it shows only among the warnings.
    const fault =
      document.errors[0] ?? document.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
    try {
      if (fault) throw fault;
      const value: unknown = document.toJS({ maxAliasCount: 100 });
      // A value that contains itself could not be sent to a worker.
      JSON.stringify(value);
      if (value !== null) file.documents.push(new DataNode(value, placeOf, explainKey));
    } catch (error) {
      const cause = messageOf(error).split('\n')[0];
      // An unquoted `*glob` is an alias to nothing, which shows only when the value is built.
      let offset = fault?.pos[0];
      visit(document, {
        Alias(_, alias) {
          if (!alias.resolve(document)) offset ??= alias.range?.[0];
        },
      });
      const before = text.slice(document.range[0], lines.endOf(lines.lineOf(offset ?? 0)));
      const advice =
        offset === undefined
          ? 'Use fewer aliases.'
          : yamlAdvice(fault?.code, splitLines(before).reverse());
      file.problems.push({
        ...(offset === undefined ? placeOf() : placeAt(path, lines, offset)),
        message: `This is not valid YAML: ${cause}. ${advice}`,
      });
    }
  }
  return file;
}

async function parseJson(path: string, text: string): Promise<DataFile> {
  const { findNodeAtLocation, parse, parseTree, printParseErrorCode } =
    await import('jsonc-parser');
  const lines = new LineIndex(text);
  const errors: Parameters<typeof parse>[1] = [];
  const leniently = { allowTrailingComma: true, allowEmptyContent: true };
  const root = parseTree(text, errors, leniently);
  const [fault] = errors;
  if (fault) {
    const cause = printParseErrorCode(fault.error)
      .replace(/(?<=.)[A-Z]/g, ' $&')
      .toLowerCase();
    const advice = cause.includes('escape')
      ? 'Write each backslash in a string twice.'
      : 'Correct the syntax here.';
    return {
      documents: [],
      problems: [
        {
          ...placeAt(path, lines, fault.offset),
          message: `This is not valid JSON: ${cause}. ${advice}`,
        },
      ],
    };
  }
  if (!root) return { documents: [], problems: [] };
  const placeOf = (keys: KeyPath = []): Place => {
    const node = findNodeAtLocation(
      root,
      keys.filter((key) => typeof key !== 'symbol'),
    );
    if (!node) return placeOf(keys.slice(0, -1));
    return placeAt(
      path,
      lines,
      node.parent?.type === 'property' ? node.parent.offset : node.offset,
    );
  };
  return { documents: [new DataNode(parse(text, [], leniently), placeOf)], problems: [] };
}

/** JSON, with comments and trailing commas allowed, if the name ends so; otherwise YAML. */
export async function parseDataFile(path: string, text: string): Promise<DataFile> {
  try {
    return await (/\.jsonc?$/i.test(path) ? parseJson : parseYaml)(path, text);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return {
      documents: [],
      problems: [{ path, line: 1, message: 'This is nested too deeply to read. Flatten it.' }],
    };
  }
}
