import { didYouMean } from '../text/did-you-mean.ts';
import type { Problem } from '../engine/report.ts';
import type { RuleSetting, RuleSpec } from '../engine/rule-spec.ts';
import { isBuiltIn } from '../engine/rule-spec.ts';
import { builtInSpecs, optionFaults } from './built-ins.ts';
import type { KeyPath } from './data-file.ts';
import type { SettingsFile } from './settings.ts';

/** Every rule that exists, found by id or alias. A team's rule takes the place of a built-in one with its id. */
export class RuleIds {
  readonly specs: RuleSpec[];
  /** A duplicate is left out, with a warning. */
  readonly duplicates: Problem[] = [];
  readonly #byName = new Map<string, RuleSpec>();

  constructor(teamSpecs: readonly RuleSpec[]) {
    // The repository's own rule takes the place of a pack's, and one pack's that of another.
    const ownFirst = teamSpecs.toSorted(
      (a, b) => Number(!!a.origin.pack) - Number(!!b.origin.pack),
    );
    for (const spec of ownFirst) {
      const first = this.#byName.get(spec.id)?.origin;
      if (!first) this.#byName.set(spec.id, spec);
      else if (first.pack?.name === spec.origin.pack?.name) {
        const message = `The id "${spec.id}" is already used at ${[first.path, first.line].filter(Boolean).join(':')}, so this rule does not run. Give it another id.`;
        this.duplicates.push({ path: spec.origin.path ?? '', line: spec.origin.line, message });
      }
    }
    for (const spec of builtInSpecs().filter(({ id }) => !this.#byName.has(id)))
      this.#byName.set(spec.id, spec);
    this.specs = [...this.#byName.values()];
    for (const spec of this.specs) {
      for (const alias of spec.aliases?.filter((name) => !this.#byName.has(name)) ?? [])
        this.#byName.set(alias, spec);
    }
  }

  find(name: string): RuleSpec | undefined {
    return this.#byName.get(name);
  }

  /** Whether some rules' ids show only as they run, so that no id can be called unknown. */
  get isOpen(): boolean {
    return this.specs.some(({ dynamicIds }) => dynamicIds);
  }

  /** The rules whose ids show only as they run, and may include this one. */
  mayReport(id: string): RuleSpec[] {
    return this.specs.filter(
      ({ dynamicIds, idPrefix = '' }) => dynamicIds && id.startsWith(idPrefix),
    );
  }

  unknownMessage(name: string): string {
    return `There is no rule "${name}".${didYouMean(name, this.#byName.keys()) || ' `hunkwise rules` lists them.'}`;
  }

  /** Checks what the settings say about rules. A wrong option is an error, an unknown id only a warning. */
  checkSettings({ settings, document }: SettingsFile): {
    errors: Problem[];
    unknownIds: Problem[];
  } {
    const tables: [KeyPath, Record<string, RuleSetting> | undefined][] = [
      [['rules'], settings.rules],
    ];
    for (const [index, { rules }] of settings.overrides.entries())
      tables.push([['overrides', index, 'rules'], rules]);
    for (const [name, { rules }] of Object.entries(settings.profiles))
      tables.push([['profiles', name, 'rules'], rules]);

    const errors: Problem[] = [];
    const unknownIds: Problem[] = [];
    for (const [keys, rules = {}] of tables) {
      for (const [id, { options }] of Object.entries(rules)) {
        const spec = this.find(id);
        const node = document?.at(...keys, id);
        if (node && !spec && this.mayReport(id).length === 0)
          unknownIds.push(node.problem(this.unknownMessage(id)));
        if (node && spec && options && isBuiltIn(spec)) {
          errors.push(
            ...optionFaults(spec, options).map(({ name, message }) =>
              node.problem(message, name ? [name] : []),
            ),
          );
        }
      }
    }
    return { errors, unknownIds };
  }
}
