import * as z from 'zod';
import type { Matcher, NodeRule, Relation } from '../../../rules/ast-grep/check.ts';
import { mapMatcher, mapRule, rulesIn } from '../../../rules/ast-grep/check.ts';
import { matcherFields } from '../../ast-grep/schema.ts';

export const globalUtilSchema = z.object({
  id: z.string(),
  language: z.string(),
  arguments: z.array(z.string()).optional(),
  ...matcherFields,
});

export type GlobalUtil = z.output<typeof globalUtilSchema>;

/** A local utility can have no constraints, but a pattern that repeats a bound name finds its node again. */
function constrained({ rule, constraints = {} }: Matcher): NodeRule {
  const looksAround = rulesIn({ rule }).some(
    (each) => each.inside ?? each.follows ?? each.precedes,
  );
  const conditions = Object.entries(constraints).map(([name, constraint]): NodeRule => {
    const bound = { all: [{ pattern: `$${name}` }, constraint] };
    const has: Relation = { ...bound, stopBy: 'end' };
    const around: NodeRule[] = looksAround ? [{ inside: { has, stopBy: 'end' } }] : [];
    return { any: [bound, { has }, ...around] };
  });
  return { all: [rule, ...conditions] };
}

/** Older versions of ast-grep took any text as a utility's id, and rule packs use whole patterns. */
function plainId(id: string): string {
  return id.replace(/[^\w-]/g, (character) => `_${character.charCodeAt(0)}_`);
}

/**
 * ast-grep's bindings know only a rule's own utilities, so the shared ones that it uses become its own,
 * with one copy for each set of arguments. `used` hears of each.
 */
export function withGlobalUtils(
  matcher: Matcher,
  globals: readonly GlobalUtil[],
  used: (util: GlobalUtil) => void,
): Matcher {
  const utils: Record<string, NodeRule> = {};
  const copies = new Map<string, string>();
  const maxCopies = 200;

  /** Takes in some local utilities, and gives what resolves `matches` where they are in scope. */
  const adopt = (
    locals: Record<string, NodeRule> = {},
    prefix = '',
    given: Record<string, NodeRule> = {},
  ): ((rule: Relation) => Relation) => {
    const resolve = ({ matches, ...rule }: Relation): Relation => {
      if (matches === undefined) return rule;
      const calls = typeof matches === 'string' ? { [matches]: {} } : matches;
      const resolved = Object.entries(calls).map(([id, passed]): NodeRule => {
        if (Object.hasOwn(given, id)) return { ...given[id] };
        return { matches: Object.hasOwn(locals, id) ? prefix + plainId(id) : copyOf(id, passed) };
      });
      return { ...rule, all: [...(rule.all ?? []), ...resolved] };
    };
    for (const [id, rule] of Object.entries(locals))
      utils[prefix + plainId(id)] = mapRule(rule, resolve);
    return resolve;
  };

  const copyOf = (id: string, given: Record<string, NodeRule>): string => {
    const util = globals.find((each) => each.id === id);
    const key = JSON.stringify([id, given]);
    // A name that stays as it is, ast-grep reports as undefined.
    if (!util || copies.has(key) || copies.size > maxCopies) return copies.get(key) ?? id;
    const name = `${plainId(id)}-${copies.size + 1}`;
    copies.set(key, name);
    used(util);
    const resolve = adopt(util.utils, `${name}-`, given);
    utils[name] = mapRule(constrained(util), resolve);
    return name;
  };

  const { rule, constraints } = matcher;
  return { ...mapMatcher({ rule, constraints }, adopt(matcher.utils)), utils };
}
