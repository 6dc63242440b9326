import { Script } from 'node:vm';
import { transform } from 'sucrase';
import { messageOf } from '../../../change/user-error.ts';
import { hasExtension, typeScriptExtensions } from '../../../engine/languages.ts';
import { tokensOf } from './tokens.ts';

/** A fault in a module's text, found without running it. */
export class ModuleSyntaxError extends Error {
  constructor(
    readonly path: string,
    readonly line: number | undefined,
    readonly fault: string,
  ) {
    super(`${[path, line].filter(Boolean).join(':')} has a syntax error: ${fault}`);
  }
}

/** What a module's code is given. In an ES module, `require` stands for `import`. */
export const moduleScope = [
  'exports',
  'module',
  'require',
  '__filename',
  '__dirname',
  '__require',
  '__import',
] as const;

export interface Translation {
  /** A function body, with every line where it was. */
  code: string;
  /** Evaluates to a function of `moduleScope`. */
  script: Script;
  isEsm: boolean;
  /** It awaits at its top level. */
  isAsync: boolean;
}

/** Gives `import()`, `import.meta` and an ES module's own `require` names that the loader can supply. */
function withLoaderNames(text: string): { code: string; isEsm: boolean } {
  const tokens = tokensOf(text);
  const at = (index: number): string => tokens[index]?.value ?? '';
  const isFree = (index: number, name: string): boolean =>
    at(index) === name && !at(index - 1).endsWith('.');
  const isEsm = tokens.some(
    (_, index) =>
      (isFree(index, 'import') || isFree(index, 'export')) && !/^[(:]$/.test(at(index + 1)),
  );
  let code = '';
  let copied = 0;
  for (const [index, { start }] of tokens.entries()) {
    const isUsed = /^[(.=]$/.test(at(index + 1));
    const isRequire = isEsm && isFree(index, 'require');
    if (!isUsed || !(isRequire || isFree(index, 'import'))) continue;
    code += `${text.slice(copied, start)}__`;
    copied = start;
  }
  return { code: code + text.slice(copied), isEsm };
}

/** Comments are allowed, as in an .eslintrc. */
export function isJson(path: string): boolean {
  return /\.(?:jsonc?|eslintrc)$/i.test(path);
}

function toCommonJs(path: string, text: string): { code: string; isEsm: boolean } {
  if (isJson(path)) return { code: `module.exports = ${text.trim() || 'null'}`, isEsm: false };
  const isTypeScript = hasExtension(path, typeScriptExtensions);
  const uncommented = text.replace(/^#!/, '//');
  // Types go first, as one may be written `import('x').Y`.
  const script = isTypeScript
    ? transform(uncommented, { transforms: ['typescript'], disableESTransforms: true }).code
    : uncommented;
  const { code, isEsm } = withLoaderNames(script);
  if (!isEsm) return { code, isEsm };
  return {
    code: transform(code, { transforms: ['imports'], disableESTransforms: true }).code,
    isEsm,
  };
}

function lineOfFault(error: unknown): number | undefined {
  const { loc, stack = '' } = error as { loc?: { line: number }; stack?: string };
  return loc?.line ?? (Number(/^.*:(\d+)\n/.exec(stack)?.[1]) || undefined);
}

/** Compiles ESM, CommonJS, TypeScript or JSON, and runs none of it. Stack traces name `filename`. */
export function translate(path: string, text: string, filename = path): Translation {
  try {
    const { code, isEsm } = toCommonJs(path, text);
    // The inner function lets a module declare its own `__dirname`.
    const compile = (isAsync: boolean): Translation => {
      const inner = `${isAsync ? 'async ' : ''}function () {${code}\n}`;
      const outer = `(function (${moduleScope.join()}) { return (${inner}).call(this); })`;
      return { code, isEsm, isAsync, script: new Script(outer, { filename }) };
    };
    try {
      return compile(false);
    } catch (error) {
      if (!isEsm) throw error;
      return compile(true);
    }
  } catch (error) {
    const line = lineOfFault(error);
    const fault = messageOf(error).replace(/ \(\d+:\d+\)$/, '');
    throw new ModuleSyntaxError(
      path,
      line && Math.min(line, text.trimEnd().split('\n').length),
      fault,
    );
  }
}
