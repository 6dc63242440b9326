import { typeScriptExtensions } from '../../../engine/languages.ts';
import { defineBuiltIn } from '../define.ts';
import { outsideProduction } from '../file-roles.ts';
import { isIdiomatic, isRetyped, mirrorsOtherCode } from './deliberate-any.ts';

export const noExplicitAny = defineBuiltIn({
  id: 'no-explicit-any',
  eslintIds: [
    '@typescript-eslint/no-explicit-any',
    'typescript/no-explicit-any',
    'no-explicit-any',
    'lint/suspicious/noExplicitAny',
  ],
  category: 'quality',
  title: 'The type `any` turns checking off',
  reason: 'Nothing that is done with the value is checked, nor with any value that comes from it.',
  hint: 'Write the real type, or use `unknown` and narrow it.',
  severity: 'error',
  options: {
    allowIdioms: {
      default: true,
      strict: false,
      description:
        'Allows `any` inside generic declarations, function types and overloaded functions, in rest and unused (`_name`) parameters and those of type guards, after `keyof`, and as an argument of a type that is not a built-in container. Also in an inherited method, a `declare` block, a cast of a global such as `window`, and a cast that goes on to a real type.',
    },
  },
  extensions: typeScriptExtensions,
  ignores: outsideProduction,
  examples: {
    valid: [
      'function parse(text: string): unknown {\n  return JSON.parse(text);\n}',
      'type Listener = (...args: any[]) => any;',
      'function keysOf<T extends Record<string, any>>(value: T) {\n  return Object.keys(value);\n}',
      'class Upper extends Transform {\n  override _transform(chunk: any) {}\n}',
      'class Trim implements Pipe {\n  transform(value: any) {}\n}',
      'declare global {\n  interface Window {\n    analytics: any;\n  }\n}',
      'const setUp = (_options: any) => start();',
      'const isDeno = (globalThis as any).Deno !== undefined;',
      'const rows = unzip<any>(columns) as Row[];',
    ],
    invalid: [
      'function total(order: any) {\n  return order.price * order.count;\n}',
      'const name = (user as any).name;',
      'let rows: any[] = [];',
      'const ids = rows.map((row: any) => row.id);',
      'class Shop implements Store {\n  save() {\n    const order: any = read();\n  }\n}',
      'interface Reply {\n  data: Promise<Record<string, any>>;\n}',
      { code: 'type Listener = (...args: any[]) => void;', options: [{ allowIdioms: false }] },
    ],
  },
  create: ({ report }, { allowIdioms }) => ({
    AnyKeyword(keyword) {
      if (allowIdioms && [isIdiomatic, mirrorsOtherCode, isRetyped].some((test) => test(keyword)))
        return;
      const fix = [{ start: keyword.getStart(), end: keyword.end, text: 'unknown' }];
      report(keyword, {
        message: '`any` turns type checking off for this value.',
        suggestions: [{ description: 'Use `unknown`, and narrow it where it is used.', fix }],
      });
    },
  }),
});
