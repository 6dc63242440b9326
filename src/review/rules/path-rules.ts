import type { Settings } from '../../config/defaults.ts';
import type { RuleIds } from '../../config/rule-ids.ts';
import { digest } from '../../runtime/digest.ts';
import { covers } from '../../text/globs.ts';
import { remembered } from '../../runtime/collections.ts';
import { mayRead } from '../../engine/embedded-rules.ts';
import { hasExtension, languageOf } from '../../engine/languages.ts';
import type {
  ConfiguredRule,
  RuleSetting,
  RuleSpec,
  Scope,
  SettingsLayer,
  SuppressionPolicy,
} from '../../engine/rule-spec.ts';
import { isBuiltIn } from '../../engine/rule-spec.ts';
import type { Severity } from '../../engine/severity.ts';
import { compareSeverity } from '../../engine/severity.ts';

export interface ActiveRule extends ConfiguredRule {
  severity: Severity;
  scope: Scope;
  suppressions: SuppressionPolicy;
  /** A setting for just these files turned it on. */
  targeted: boolean;
  /** Its doubtful findings are left out. */
  onlyCertain: boolean;
  /** Only `moderate` or `lenient` turned it on. */
  isDefault?: boolean;
  /** Its findings that would be lowered to warnings are left out. */
  errorsOnly?: boolean;
}

export interface PlacedLayer extends SettingsLayer {
  /** For another folder's settings: a path as their globs see it. */
  ownPathOf?: (path: string) => string;
}

export function configure(spec: RuleSpec, options = spec.options ?? []): ConfiguredRule {
  return {
    spec,
    options,
    key: digest(JSON.stringify([{ ...spec, examples: undefined }, options])),
  };
}

function mergeOptions(spec: RuleSpec, earlier: unknown[], later: unknown[]): unknown[] {
  if (!isBuiltIn(spec) || later.length === 0) return later;
  const [given] = later;
  return [
    {
      ...(earlier[0] as object),
      ...(typeof given === 'number' ? { max: given } : (given as object)),
    },
  ];
}

export type RulesByPath = Pick<
  PathRules,
  'defaults' | 'forPath' | 'general' | 'everywhere' | 'forDynamicId'
>;

/** Works out from profiles, settings, overrides and `--rule` how each rule applies to each file. */
export class PathRules {
  readonly #byLayers = new Map<string, ActiveRule[]>();
  readonly #byPath = new Map<string, ActiveRule[]>();
  readonly #layers: PlacedLayer[];
  readonly #only: Set<string> | undefined;

  constructor(
    readonly ids: RuleIds,
    layers: readonly PlacedLayer[],
    readonly defaults: Pick<Settings, 'scope' | 'suppressions'>,
    only?: readonly string[],
    /** The rules that another folder runs, or has replaced. Not even `only` turns them on. */
    readonly absent: ReadonlySet<string> = new Set(),
  ) {
    const canonical = (name: string): string => ids.find(name)?.id ?? name;
    this.#layers = layers.map((layer) => ({
      ...layer,
      rules: Object.fromEntries(
        Object.entries(layer.rules).map(([name, setting]) => [canonical(name), setting]),
      ),
    }));
    this.#only = only?.length ? new Set(only.map(canonical)) : undefined;
  }

  /** The rules that are on for a file and cover it. */
  forPath(path: string): ActiveRule[] {
    return remembered(this.#byPath, path, () => {
      const layers = this.#layersFor(path);
      const signature = layers.map((layer) => this.#layers.indexOf(layer)).join();
      const on = remembered(this.#byLayers, signature, () =>
        this.ids.specs.flatMap((spec) => this.#resolve(spec, layers) ?? []),
      );
      const mayEmbed = languageOf(path).embeds !== undefined;
      // Many rules share one list of exclusions, and most share one list of extensions.
      const answers = new Map<unknown, boolean>();
      return on.filter(({ spec, targeted }) => {
        const { extensions, files } = spec;
        const ignores = targeted && isBuiltIn(spec) ? undefined : spec.ignores;
        return (
          (!extensions ||
            remembered(answers, extensions, () => hasExtension(path, extensions)) ||
            (mayEmbed && mayRead(spec, path))) &&
          (!ignores || remembered(answers, ignores, () => covers({ ignores }, path))) &&
          covers({ files }, path)
        );
      });
    });
  }

  /** How a rule stands where no override applies. */
  general(spec: RuleSpec): ActiveRule | undefined {
    return this.#resolve(
      spec,
      this.#layers.filter(({ files }) => !files),
    );
  }

  /** Each rule that is on for any file, at the highest severity that it has. */
  everywhere(): ActiveRule[] {
    const general = this.#layers.filter(({ files }) => !files);
    return this.ids.specs.flatMap((spec) => {
      const overrides = this.#layers.filter(
        ({ files, rules }) => files && Object.hasOwn(rules, spec.id),
      );
      const variants = [
        general,
        ...overrides.map((override) =>
          this.#layers.filter((layer) => !layer.files || layer === override),
        ),
      ];
      const on = variants.flatMap((layers) => this.#resolve(spec, layers) ?? []);
      return on.sort((a, b) => compareSeverity(a.severity, b.severity)).slice(0, 1);
    });
  }

  /** How a rule stands whose id a rule with dynamic ids reported. */
  forDynamicId(
    reporter: ActiveRule,
    id: string,
    severity: Severity,
    path: string,
  ): ActiveRule | undefined {
    if (this.#only && !this.#only.has(id) && !this.#only.has(reporter.spec.id)) return undefined;
    const { scope, suppressions } = reporter;
    const spec = { ...reporter.spec, id, severity, scope, suppressions };
    return this.#apply(spec, this.#layersFor(path), () => reporter.key);
  }

  #layersFor(path: string): SettingsLayer[] {
    return this.#layers.filter((layer) => covers(layer, layer.ownPathOf?.(path) ?? path));
  }

  #resolve(spec: RuleSpec, layers: readonly SettingsLayer[]): ActiveRule | undefined {
    if (this.absent.has(spec.id)) return undefined;
    const mayReportIt = spec.dynamicIds && [...(this.#only ?? [])].some((id) => !this.ids.find(id));
    if (this.#only && !this.#only.has(spec.id) && !mayReportIt) return undefined;
    if (this.#givesWay(spec, layers)) return undefined;
    return this.#apply(spec, layers, (options) => configure(spec, options).key);
  }

  /** Whether the wider rule that it yields to is on, or the team has turned that off and not asked for this. */
  #givesWay({ id, yieldsTo }: RuleSpec, layers: readonly SettingsLayer[]): boolean {
    const wider = yieldsTo === undefined ? undefined : this.ids.find(yieldsTo);
    if (!wider) return false;
    if (this.#resolve(wider, layers)) return true;
    const last = layers.findLast(
      ({ cautious, rules }) => !cautious && (rules[id]?.severity ?? rules[wider.id]?.severity),
    );
    return !this.#only && last !== undefined && last.rules[id]?.severity === undefined;
  }

  #apply(
    spec: RuleSpec,
    layers: readonly SettingsLayer[],
    keyOf: (options: unknown[]) => string,
  ): ActiveRule | undefined {
    let isOn = spec.severity !== 'off';
    let isAskedFor = this.#only?.has(spec.id) ?? false;
    let onlyCertain: boolean | undefined;
    const rule: Omit<ActiveRule, 'key' | 'onlyCertain'> = {
      spec,
      severity: spec.severity === 'off' ? 'error' : spec.severity,
      options: spec.options ?? [],
      scope: spec.scope ?? this.defaults.scope,
      suppressions: spec.suppressions ?? this.defaults.suppressions,
      targeted: false,
    };
    for (const layer of layers.filter(({ rules }) => Object.hasOwn(rules, spec.id))) {
      if (layer.builtInsOnly && !isBuiltIn(spec)) continue;
      const setting: RuleSetting = layer.rules[spec.id] ?? {};
      const { severity, options, scope, suppressions } = setting;
      // Giving a rule options, with no severity, is asking for it.
      if (severity ?? options) {
        [isOn, rule.targeted] = [severity !== 'off', layer.files !== undefined];
        isAskedFor ||= !layer.cautious;
      }
      onlyCertain = setting.onlyCertain ?? onlyCertain;
      if (severity && severity !== 'off' && severity !== 'on') rule.severity = severity;
      if (options) rule.options = mergeOptions(spec, rule.options, options);
      rule.scope = scope ?? rule.scope;
      rule.suppressions = suppressions ?? rule.suppressions;
    }
    if (!isOn && !this.#only?.has(spec.id)) return undefined;
    onlyCertain ??= isBuiltIn(spec) && !isAskedFor;
    const isDefault = isBuiltIn(spec) && !isAskedFor && onlyCertain;
    const errorsOnly = isDefault && layers.some((layer) => layer.errorsOnly);
    return { ...rule, onlyCertain, isDefault, errorsOnly, key: keyOf(rule.options) };
  }
}
