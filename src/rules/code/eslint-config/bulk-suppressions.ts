import { posix } from 'node:path';
import { isWithin } from '../../../change/snapshot.ts';
import { messageOf } from '../../../change/user-error.ts';
import { groupBy, remembered } from '../../../runtime/collections.ts';
import type { Message } from '../eslint/linting.ts';
import { directoryOf, suppressionsName } from './file-names.ts';

/** By file, and then by rule. */
type Counts = Record<string, Record<string, { count?: number } | undefined> | undefined>;

/** The errors that `eslint --suppress-all` recorded in each eslint-suppressions.json. */
export class BulkSuppressions {
  readonly #paths: string[];
  readonly #parsed = new Map<string, Counts>();

  constructor(readonly texts: ReadonlyMap<string, string>) {
    this.#paths = [...texts.keys()].filter((path) => posix.basename(path) === suppressionsName);
  }

  /** As in ESLint, a rule's errors in a file are all left out, unless there are more than were recorded. */
  filter(path: string, messages: readonly Message[]): Message[] {
    const errors = messages.filter(({ severity, disabled }) => severity === 2 && !disabled);
    const covered = new Set<string | null>();
    for (const file of this.#paths.filter((each) => isWithin(path, directoryOf(each)))) {
      const recorded = this.#countsIn(file)[posix.relative(`/${directoryOf(file)}`, `/${path}`)];
      for (const [id, { length }] of groupBy(errors, ({ ruleId }) => ruleId)) {
        if (id && length <= (recorded?.[id]?.count ?? 0)) covered.add(id);
      }
    }
    return messages.filter(({ ruleId }) => !covered.has(ruleId));
  }

  #countsIn(file: string): Counts {
    return remembered(this.#parsed, file, () => {
      try {
        return Object(JSON.parse(this.texts.get(file) ?? '')) as Counts;
      } catch (error) {
        const advice = 'Correct it, or write it again with "eslint --suppress-all"';
        throw new Error(`${file} is not valid JSON (${messageOf(error)}). ${advice}`, {
          cause: error,
        });
      }
    });
  }
}
