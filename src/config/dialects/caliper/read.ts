import * as z from 'zod';
import { LineIndex } from '../../../change/line-index.ts';
import type { Problem } from '../../../engine/report.ts';
import type { RuleSpec } from '../../../engine/rule-spec.ts';
import type { GrepCheck } from '../../../rules/text/grep.ts';
import type { KeyPath } from '../../data-file.ts';
import { DataNode } from '../../data-file.ts';
import type { Contribution, Dialect } from '../../dialect.ts';
import type { LiteralModule } from './literal.ts';
import { readLiteralModule } from './literal.ts';
import type { CaliperSettings } from './settings.ts';
import { readCaliperSettings, withinSettings } from './settings.ts';
import type { RuleFormat } from '../../check-types/read-rule.ts';
import { readRule } from '../../check-types/read-rule.ts';
import { parseForeign } from '../../fields/foreign-keys.ts';

const path = '.caliper/checks.js';

const types =
  'grep command file-contains file-exists max-lines file-path ast requires forbids ai-check';

/** Stands for the checks of a file that has to run before they are known. */
const placeholder: RuleSpec = {
  id: 'caliper/checks',
  origin: { dialect: 'caliper', path },
  title: `The checks in ${path}, which is not a plain literal`,
  severity: 'error',
  needs: 'code',
  check: { kind: 'none' },
};

/** What `grep -E` reads otherwise than JavaScript does: `\<`, `\>`, `{,n}`, and `]` first in brackets. */
function fromGrepSyntax(pattern: string): string {
  return pattern.replace(
    /\\[^]|\[\^?\](?=[^*+{\]][^[\]]*\]|\])|\[(?:\\[^]|[^\]\\])*\]|\{,(?=\d+\})/g,
    (token) => {
      const spellings: Record<string, string> = {
        '\\<': '\\b(?=\\w)',
        '\\>': '\\b(?!\\w)',
        '{,': '{0,',
        '[]': '[\\]',
        '[^]': '[^\\]',
      };
      return spellings[token] ?? token;
    },
  );
}

/** Caliper gives a pattern with lookaround to JavaScript, across lines, and any other to `grep -E`. */
function inCaliperMode(spec: RuleSpec, node: DataNode): RuleSpec {
  if (spec.check.kind !== 'grep' && spec.check.kind !== 'required-text') return spec;
  const check = spec.check as GrepCheck;
  const looksAround = [check.pattern, check.when ?? ''].some((source) =>
    /\(\?<?[=!]/.test(source.replace(/\\[^]/g, '')),
  );
  const multiline = check.multiline ?? looksAround;
  const goesToGrep = !multiline && typeof node.at('pattern').value === 'string';
  const pattern = goesToGrep ? fromGrepSyntax(check.pattern) : check.pattern;
  const adjusted: GrepCheck = { ...check, multiline, pattern };
  return { ...spec, check: adjusted };
}

function translate(
  { exports, offsetOf }: LiteralModule,
  lines: LineIndex,
  settings: CaliperSettings,
  problems: Problem[],
): Contribution {
  const fallback = exports.default as { checks?: unknown } | undefined;
  const checks = exports.checks ?? fallback?.checks ?? fallback;
  if (!Array.isArray(checks)) {
    const message = 'It exports no list of checks. Write `export const checks = [...]`.';
    problems.push({ path, line: 1, message });
    return {};
  }
  const placeOf = (keys: KeyPath = []): Omit<Problem, 'message'> => {
    const offset = keys
      .map((key, depth) => offsetOf(root.at(...keys.slice(0, depth)).value, key))
      .findLast((each) => each !== undefined);
    return { path, ...lines.positionOf(offset ?? 0) };
  };
  const root = new DataNode(checks, placeOf);
  const validationNotes: Problem[] = [];
  const format: RuleFormat = {
    dialect: 'caliper',
    types: types.split(' '),
    validationNotes,
    parse: (node, shape, faults) =>
      parseForeign(node, z.object(shape), { problems: faults, validationNotes }),
  };
  const specs = root.items().flatMap((node) => {
    const spec = readRule(node, format, problems);
    return spec ? [withinSettings(inCaliperMode(spec, node), settings)] : [];
  });
  return { specs, validationNotes };
}

export const readCaliper: Dialect = async (files) => {
  const [texts, settings] = await Promise.all([files.texts([path]), readCaliperSettings(files)]);
  const text = texts.get(path);
  if (text === undefined) return {};
  const lines = new LineIndex(text);
  let literal: LiteralModule | undefined;
  try {
    literal = readLiteralModule(text);
  } catch (error) {
    const { message, pos = 0 } = error as SyntaxError & { pos?: number };
    files.problems.push({
      path,
      ...lines.positionOf(pos),
      message: `Syntax error: ${message.replace(/ \(\d+:\d+\)$/, '')}. None of its checks run until it is fixed.`,
    });
    return {};
  }
  if (literal) return translate(literal, lines, settings, files.problems);

  const modules = await (await import('../code/modules.ts')).collectModules(files, path);
  // A check that code made can be placed only by where its id is written.
  const offsetOf: LiteralModule['offsetOf'] = (holder, key) => {
    const id = (holder as Record<PropertyKey, { id?: unknown } | undefined> | undefined)?.[key]?.id;
    return [...`'"\``]
      .map((quote) => text.indexOf(`${quote}${String(id)}${quote}`))
      .find((at) => at >= 0);
  };
  return {
    code: [
      {
        source: { role: 'exports', path, modules },
        placeholders: [placeholder],
        translate({ exports = {} }, problems) {
          const { specs, validationNotes } = translate(
            { exports, offsetOf },
            lines,
            settings,
            problems,
          );
          return {
            specs: specs?.map((spec) => ({ ...spec, sources: Object.keys(modules) })),
            validationNotes,
          };
        },
      },
    ],
  };
};
