import { isWithin } from '../../change/snapshot.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import type { Severity } from '../../engine/severity.ts';
import { compareSeverity } from '../../engine/severity.ts';
import { groupBy } from '../../runtime/collections.ts';
import type { ActiveRule, RulesByPath } from '../rules/path-rules.ts';

/** One folder's rules, as the settings of the folders inside it change them. */
export class FolderPathRules implements RulesByPath {
  readonly defaults: RulesByPath['defaults'];

  constructor(
    readonly own: RulesByPath,
    /** Outer ones first. */
    readonly inner: readonly { folder: string; rules: RulesByPath }[],
  ) {
    this.defaults = own.defaults;
  }

  forPath(path: string): ActiveRule[] {
    return this.#nearest(path).forPath(path);
  }

  general(spec: RuleSpec): ActiveRule | undefined {
    return this.own.general(spec);
  }

  everywhere(): ActiveRule[] {
    const all = [this.own, ...this.inner.map(({ rules }) => rules)];
    const variants = groupBy(
      all.flatMap((rules) => rules.everywhere()),
      ({ spec }) => spec,
    );
    return [...variants.values()].flatMap((on) =>
      on.sort((a, b) => compareSeverity(a.severity, b.severity)).slice(0, 1),
    );
  }

  forDynamicId(
    reporter: ActiveRule,
    id: string,
    severity: Severity,
    path: string,
  ): ActiveRule | undefined {
    return this.#nearest(path).forDynamicId(reporter, id, severity, path);
  }

  #nearest(path: string): RulesByPath {
    return this.inner.findLast(({ folder }) => isWithin(path, folder))?.rules ?? this.own;
  }
}
