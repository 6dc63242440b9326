import fs from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { importAtRunTime } from '../runtime/bundle.ts';
import { didYouMean } from '../text/did-you-mean.ts';
import { messageOf, UserError } from '../change/user-error.ts';
import { eslintResults, rulesMeta } from './eslint-results.ts';
import type { Formatter } from './formatter.ts';
import { builtInFormats } from './formats.ts';

type EslintFormatter = (results: unknown[], context: object) => unknown;

export function describeBuiltIns(written: string): string {
  const names = [...builtInFormats.keys()];
  return `The built-in formats are ${names.join(', ')}.${didYouMean(written, names)}`;
}

/** ESLint's convention: `tap` is `eslint-formatter-tap`, and `@acme` is `@acme/eslint-formatter`. */
function conventionalName(name: string): string {
  const [, scope = '', rest = ''] = /^(@[^/]+)?\/?(.*)$/s.exec(name) ?? [];
  const full = /^eslint-formatter(-|$)/.test(rest)
    ? rest
    : ['eslint-formatter', rest].filter(Boolean).join('-');
  return scope ? `${scope}/${full}` : full;
}

function locate(name: string, cwd: string): string {
  const isPath =
    !name.startsWith('@') &&
    (/[\\/]/.test(name) || fs.statSync(resolve(cwd, name), { throwIfNoEntry: false })?.isFile());
  const requireFromCwd = createRequire(join(cwd, 'formatter.js'));
  for (const specifier of [isPath ? resolve(cwd, name) : conventionalName(name), name]) {
    try {
      const file = requireFromCwd.resolve(specifier);
      // One of Node's own modules resolves to its bare name.
      if (file === resolve(file)) return file;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  throw new UserError(
    isPath
      ? `There is no formatter at ${resolve(cwd, name)}. Check the path.`
      : `There is no format "${name}", and ${conventionalName(name)} is not installed. ${describeBuiltIns(name)}`,
  );
}

function functionIn(exported: unknown): EslintFormatter | undefined {
  if (typeof exported === 'function') return exported as EslintFormatter;
  // Code compiled to CommonJS has a default within the default.
  const hasDefault = typeof exported === 'object' && exported !== null && 'default' in exported;
  return hasDefault ? functionIn(exported.default) : undefined;
}

/** Older formatters print their text. Collecting it lets it go to a file like any other format's. */
async function withPrintedText(run: () => unknown): Promise<string> {
  const chunks: Uint8Array[] = [];
  const { write } = process.stdout;
  process.stdout.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    chunks.push(Buffer.from(chunk));
    const done = rest.at(-1);
    if (typeof done === 'function') process.nextTick(done);
    return true;
  };
  // A formatter does not decide the exit code.
  const { exit } = process;
  process.exit = () => {
    throw new Error('it called process.exit');
  };
  // Node would leave with 0, a pass, if nothing but an unsettled promise were left.
  let giveUp = (): void => undefined;
  const abandoned = new Promise((_, reject) => {
    giveUp = () => reject(new Error('its promise never settled'));
    process.once('beforeExit', giveUp);
  });
  try {
    const returned = (await Promise.race([run(), abandoned])) ?? '';
    if (typeof returned !== 'string')
      throw new Error(`it must return text, but returned a value of type ${typeof returned}`);
    const ending = returned === '' || returned.endsWith('\n') ? '' : '\n';
    return Buffer.concat(chunks).toString() + returned + ending;
  } finally {
    process.stdout.write = write;
    process.exit = exit;
    process.off('beforeExit', giveUp);
  }
}

export async function loadEslintFormatter(name: string, cwd: string): Promise<Formatter> {
  const explain = (stage: string) => (error: unknown) => {
    if (error instanceof UserError) throw error;
    throw new UserError(
      `The formatter "${name}" ${stage}: ${messageOf(error)}\nMend it, or choose another format.`,
    );
  };
  const load = async (): Promise<EslintFormatter> => {
    const found = functionIn(await importAtRunTime(pathToFileURL(locate(name, cwd)).href));
    if (!found) throw new Error('its default export is not a function');
    return found;
  };
  const format = await load().catch(explain('could not be loaded'));
  return (report, context) => {
    const results = eslintResults(report, context, { lineSources: true });
    const meta = { cwd: context.cwd ?? cwd, color: context.colour, rulesMeta: rulesMeta(report) };
    return withPrintedText(() => format(results, meta)).catch(explain('failed'));
  };
}
