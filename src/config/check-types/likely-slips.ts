import type { Problem } from '../../engine/report.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import type { AstGrepCheck } from '../../rules/ast-grep/check.ts';
import { rulesIn } from '../../rules/ast-grep/check.ts';
import type { DataNode } from '../data-file.ts';

const codeSlips: [RegExp, string][] = [
  [
    /(?<![\w$])\$+[a-z]/,
    'A metavariable is in capitals, as in $ARG. Any other name matches only itself.',
  ],
  [
    /[(,{]\s*\.\.\.\s*[),}]/,
    'ast-grep writes $$$ for any number of nodes. "..." matches only itself.',
  ],
  [
    /^\$\w+:\s*\w+\s*$/,
    'This pattern is a labelled statement. For a type, use kind: type_annotation with "has".',
  ],
];

function slipsOfCode({ matchers }: AstGrepCheck): string[] {
  const patterns = Object.values(matchers)
    .flatMap(rulesIn)
    .flatMap(({ pattern }) => (typeof pattern === 'string' ? [pattern] : []));
  return codeSlips
    .filter(([slip]) => patterns.some((pattern) => slip.test(pattern)))
    .map(([, hint]) => hint);
}

/** What is valid and now and then meant, but more often leaves a rule that never reports. */
export function likelySlips({ check }: RuleSpec, node: DataNode): Problem[] {
  const notesOn = (key: string, slip: RegExp, hint: string): Problem[] =>
    node
      .at(key)
      .items()
      .filter(({ value }) => typeof value === 'string' && slip.test(value))
      .map((item) => item.problem(hint));
  return [
    ...(check.kind === 'file-path' ? [] : ['pattern', 'when', 'requires', 'forbids']).flatMap(
      (key) =>
        notesOn(
          key,
          /^\/.+\/[gimsu]*$/,
          'The slashes are part of the text to find. If they only enclose the pattern, leave them out; (?i) ignores case.',
        ),
    ),
    ...notesOn(
      'fileGlob',
      /^\*(?!\*)[^/]*$/,
      'This covers only files at the root. Start it with **/ to cover every directory.',
    ),
    ...(check.kind === 'ast-grep' ? slipsOfCode(check as AstGrepCheck) : []).map((hint) =>
      node.problem(hint, ['rule']),
    ),
  ];
}
