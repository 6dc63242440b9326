import { UserError } from '../change/user-error.ts';
import type { Formatter } from './formatter.ts';
import { builtInFormats } from './formats.ts';

/**
 * A built-in format by name, or an ESLint formatter by path or package name, from `cwd`.
 * Loading one of those runs it, so `allowCode` may be a clause that says why that is not allowed.
 */
export async function loadFormatter(
  name: string,
  cwd: string,
  allowCode: true | string = true,
): Promise<Formatter> {
  const builtIn = builtInFormats.get(name);
  if (builtIn) return builtIn();
  const { describeBuiltIns, loadEslintFormatter } = await import('./eslint-formatter.ts');
  if (allowCode === true) return loadEslintFormatter(name, cwd);
  throw new UserError(
    `The format "${name}" is not built in, and a formatter's code cannot run here: ${allowCode}. ${describeBuiltIns(name)}`,
  );
}
