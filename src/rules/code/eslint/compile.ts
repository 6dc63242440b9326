import type { Rule } from 'eslint';
import type { RuleHost } from '../../../engine/rule.ts';
import type { RuleModule } from '../rule-info.ts';
import { requireLiveListeners } from './dead-listeners.ts';
import type { OwnRule, SetUp } from './own-config.ts';
import { validateOptions } from './own-config.ts';
import { isJavaScript } from './removed-api.ts';

/** A preset may give a file another language, such as Markdown, whose tree a JavaScript rule cannot read. */
function suitsLanguage({ meta }: RuleModule, id: string, context: Rule.RuleContext): boolean {
  const { languages } = meta ?? {};
  if (!languages) return isJavaScript(context) || id.includes('/');
  return languages.some((name) => name === '*' || name.startsWith('js/') === isJavaScript(context));
}

function listenersOf(module: RuleModule, id: string, context: Rule.RuleContext): Rule.RuleListener {
  const listeners = (module as Rule.RuleModule).create(context);
  if (!id.includes('/')) requireLiveListeners(listeners ?? {}, context);
  return listeners;
}

/** ESLint once asked for less: options needed no schema, and a rule with no `meta` could fix. */
function withOldDefaults(module: RuleModule, id: string): Rule.RuleModule {
  const { schema, ...meta } = module.meta ?? {};
  const fixable = Object.keys(meta).length === 0 ? 'code' : meta.fixable;
  return {
    meta: {
      ...meta,
      languages: undefined,
      schema: schema ?? false,
      fixable,
      hasSuggestions: true,
    } as Rule.RuleMetaData,
    create: (context) =>
      suitsLanguage(module, id, context) ? listenersOf(module, id, context) : {},
  };
}

let serial = 0;

export function compileOwnRule(
  {
    id,
    module,
    needsTypes,
    options,
  }: { id: string; module: RuleModule; needsTypes: boolean; options: unknown[] },
  setUp: SetUp,
  host: RuleHost,
): OwnRule {
  const rule: OwnRule = {
    id,
    serial: ++serial,
    definition: withOldDefaults(module, id),
    options,
    parserNeed: needsTypes ? 'typed' : id.startsWith('@typescript-eslint/') ? 'installed' : 'any',
    setUp,
  };
  if (options.length > 0) validateOptions(rule, host);
  return rule;
}
