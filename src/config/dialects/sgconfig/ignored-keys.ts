import { mapValues, relations } from '../../../rules/ast-grep/check.ts';
import { didYouMean } from '../../../text/did-you-mean.ts';
import type { KeyPath } from '../../data-file.ts';
import { DataNode } from '../../data-file.ts';
import type { ProblemLists } from '../../fields/foreign-keys.ts';

const relationKeys = [
  'pattern',
  'kind',
  'regex',
  'nthChild',
  'range',
  ...relations,
  'all',
  'any',
  'not',
  'matches',
  'stopBy',
  'field',
];

/** The keys that count, by the key of each mapping in which ast-grep passes over any other. */
const openMappings = new Map<unknown, string[]>([
  ...relations.map((key) => [key, relationKeys] as const),
  ['nthChild', ['position', 'ofRule', 'reverse']],
]);

/** Published rules have stray keys in such places, and work. Here they work too, and `validate` names the keys. */
export function withoutIgnoredKeys(node: DataNode, { validationNotes }: ProblemLists): DataNode {
  const cleaned = (value: unknown, path: KeyPath): unknown => {
    if (Array.isArray(value)) return value.map((each, index) => cleaned(each, [...path, index]));
    if (typeof value !== 'object' || value === null || path[0] === 'metadata') return value;
    const known = openMappings.get(path.at(-1));
    const kept = mapValues({ ...value }, (each, key) => cleaned(each, [...path, key]));
    for (const key of Object.keys(value).filter((each) => known && !known.includes(each))) {
      const message = `Unknown key "${key}" is ignored, as in ast-grep.${didYouMean(key, known ?? [])}`;
      validationNotes.push(node.problem(message, [...path, key]));
      delete kept[key];
    }
    return kept;
  };
  return new DataNode(cleaned(node.value, []), node.placeOf);
}
