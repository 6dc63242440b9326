import type { Transformation } from './check.ts';
import type { Grammar } from './tree.ts';
import { variablesIn } from './template.ts';

/** The name of the metavariable that a transformation reads. */
export function sourceOf(transformation: Transformation): string {
  const written =
    typeof transformation === 'string' ? transformation : Object.values(transformation)[0]?.source;
  return variablesIn(written ?? '')[0] ?? '';
}

/** The arguments of a `rewrite`, which ast-grep's bindings cannot run. */
export function asRewrite(
  transformation: Transformation,
): { rewriters: string[]; joinBy?: string } | undefined {
  if (typeof transformation !== 'string')
    return transformation.rewrite as ReturnType<typeof asRewrite>;
  if (!/^\s*rewrite\s*\(/.test(transformation)) return undefined;
  const list = /rewriters\s*=\s*\[([^\]]*)\]/.exec(transformation)?.[1] ?? '';
  const [, double, single, plain] =
    /joinBy\s*=\s*(?:"([^"]*)"|'([^']*)'|([^,)]*))/.exec(transformation) ?? [];
  return {
    rewriters: list.match(/[^\s,'"]+/g) ?? [],
    joinBy: double?.replaceAll('\\n', '\n').replaceAll('\\t', '\t') ?? single ?? plain,
  };
}

/**
 * Has ast-grep transform a text. The text goes in through the rule and not as a node, because it may
 * be the result of a `rewrite`, and because the WebAssembly build misplaces nodes after an emoji.
 */
export function transformText(
  grammar: Grammar,
  transformation: Transformation,
  text: string,
): string {
  const IN = { replace: { source: '$X', replace: 'x', by: text.split('$').join('$$') } };
  const OUT =
    typeof transformation === 'string'
      ? transformation.replace(/\$+\w+/, '$IN')
      : Object.fromEntries(
          Object.entries(transformation).map(([name, given]) => [
            name,
            { ...given, source: '$IN' },
          ]),
        );
  return grammar.parse(
    'x',
    ({ root }) =>
      root.find({ rule: { pattern: '$X' }, transform: { IN, OUT } })?.getTransformed('OUT') ?? '',
  );
}
