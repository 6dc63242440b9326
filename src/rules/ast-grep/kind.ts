import { messageOf } from '../../change/user-error.ts';
import { confinedTo, passOnFault } from '../../engine/embedded-rules.ts';
import { embeddedIn } from '../../engine/embedded.ts';
import type { Edit, RawFinding } from '../../engine/finding.ts';
import { groupBy } from '../../runtime/collections.ts';
import { languageNamed } from '../../engine/languages.ts';
import type { Rule, RuleKind } from '../../engine/rule.ts';
import { InvalidRuleError } from '../../engine/rule.ts';
import type { SourceFile } from '../../engine/source-file.ts';
import type { AstGrepCheck, Fixer, Matcher } from './check.ts';
import { offerComments } from './comments.ts';
import { definedIn, definitionFault, lineOf, withHint } from './definition-faults.ts';
import type { Grammar, SyntaxNode } from './tree.ts';
import { loadGrammar } from './engine.ts';
import { isCrash } from './tree.ts';
import { isIgnoredByComment } from './ignore-comments.ts';
import type { Language } from '../../engine/language-table.ts';
import { globbedLanguageOf, grammarLanguages } from './languages.ts';
import type { Prefilter } from './literals.ts';
import { prefilterOf } from './literals.ts';
import { Match } from './match.ts';
import { doubtAbout, settleDoubt } from './syntax-fault.ts';
import { fillMessage } from './template.ts';

/** A rule as it runs on the files of one language. */
interface Plan {
  check: AstGrepCheck;
  grammar: Grammar;
  matcher: Matcher;
  mayMatch: Prefilter;
  defined: Set<string>;
}

type Compiled = (file: SourceFile) => Plan | undefined;

interface Search {
  rule: Rule<Compiled>;
  plan: Plan;
}

async function plansOf(check: AstGrepCheck): Promise<Map<Language | undefined, Plan>> {
  const plans = new Map<Language | undefined, Plan>();
  const faults = new Map<Language, [string, Matcher]>();
  for (const language of grammarLanguages) {
    const matcher = check.matchers[language.name];
    if (!matcher) continue;
    const grammar = await loadGrammar(language);
    const fault = definitionFault(grammar, matcher, check);
    if (fault) faults.set(language, [fault, matcher]);
    else {
      const mayMatch = prefilterOf(matcher, language.script !== undefined);
      const defined = definedIn(matcher, check);
      plans.set(language, { check, grammar, matcher, mayMatch, defined });
    }
  }
  // A rule for several script languages may name a kind that only some have. TSX reads the most.
  const related = ['tsx', 'typescript', 'javascript']
    .map((name) => plans.get(languageNamed(name)))
    .find(Boolean);
  for (const [language, [fault, matcher]] of faults) {
    if (!related || !language.script)
      throw new InvalidRuleError(await withHint(fault, language, matcher), lineOf(fault, check));
    plans.set(language, related);
  }
  return plans;
}

function editOf(match: Match, fixer: Fixer, { check, matcher }: Plan): Edit {
  const { pieces, ...edit } = match.editOf(fixer);
  const patterns = match.patternMatches();
  const ruleText = JSON.stringify(matcher.rule);
  return { ...edit, template: { pieces, patterns, ruleText, names: check.names ?? {} } };
}

function findingOf(file: SourceFile, id: string, plan: Plan, node: SyntaxNode): RawFinding {
  const { text } = file;
  const { check, grammar, matcher, defined } = plan;
  const match = new Match(
    { text, grammar, matcher, rewriters: check.rewriters ?? [] },
    node,
    check,
  );
  const fixes = check.fixers.map((fixer) => ({
    description: fixer.title ?? fixer.template,
    fix: [editOf(match, fixer, plan)],
  }));
  const isIgnored = check.readsIgnoreComments && isIgnoredByComment(file, id, match.span.start);
  // Known by its code, such a finding would be new after an edit that has nothing to do with it.
  const isWholeFile = match.span.end >= text.trimEnd().length && !node.parent();
  return {
    ...match.span,
    ...(isWholeFile && { about: 'file', end: match.span.start }),
    nodeType: node.kind(),
    message: fillMessage(check.message, defined, match.lookUp),
    ...(fixes.length > 1 ? { suggestions: fixes } : { fix: fixes[0]?.fix }),
    disabled: isIgnored ? {} : undefined,
  };
}

async function search(file: SourceFile, grammar: Grammar, searches: Search[]): Promise<void> {
  const doubt = grammar.parse(file.text, (tree) => {
    let hasFinding = false;
    for (const { rule, plan } of searches) {
      try {
        rule.enter();
        for (const node of tree.root.findAll(plan.matcher)) {
          rule.report(findingOf(file, rule.spec.id, plan, node));
          hasFinding = true;
        }
      } catch (error) {
        if (isCrash(error)) throw error;
        rule.fail(error);
      }
    }
    return hasFinding || tree.hasSkipped() ? doubtAbout(file, tree) : undefined;
  });
  if (doubt) await settleDoubt(file, doubt);
}

/** An uncaught error ends the thread. The pool blames the running rule, and gives the rest to a new one. */
function endThreadIfCrashed(error: unknown): Promise<never> {
  if (!isCrash(error)) throw error;
  return new Promise(() => {
    setImmediate(() => {
      throw new Error(`ast-grep crashed, most likely on deeply nested code (${messageOf(error)})`);
    });
  });
}

async function checkPart(file: SourceFile, rules: readonly Rule<Compiled>[]): Promise<void> {
  const searches = rules.flatMap((rule): Search[] => {
    const plan = rule.compiled(file);
    if (plan) offerComments(file, plan.grammar);
    return plan?.mayMatch(file.text) ? [{ rule, plan }] : [];
  });
  for (const [grammar, group] of groupBy(searches, ({ plan }) => plan.grammar))
    await search(file, grammar, group).catch(endThreadIfCrashed);
}

export const astGrepKind: RuleKind<AstGrepCheck, Compiled> = {
  async compile({ check }) {
    const plans = await plansOf(check);
    return ({ path, language, embedding }) => {
      const ofPath = globbedLanguageOf(path, check.languageGlobs);
      if (!embedding) return plans.get(ofPath);
      // A component that the globs give to a script language is searched as a whole.
      return ofPath?.script ? undefined : plans.get(language);
    };
  },

  async check(file, rules) {
    await checkPart(file, rules);
    for (const part of file.derive(embeddedIn)) {
      await checkPart(
        part,
        rules.map((rule) => confinedTo(part, rule)),
      );
      passOnFault(part);
    }
  },
};
