import { join } from 'node:path';
import type { ConfigArray } from 'eslint';
import { Linter } from 'eslint';
import { remembered } from '../../../runtime/collections.ts';
import { hasExtension, isScript, typeScriptExtensions } from '../../../engine/languages.ts';
import type { Rule, RuleHost } from '../../../engine/rule.ts';
import type { SourceFile } from '../../../engine/source-file.ts';
import { rootOf } from '../modules/loader.ts';
import { prepareBundledEslint } from './bundled-eslint.ts';
import { findingOf } from './findings.ts';
import type { Linted, Verify } from './linting.ts';
import { lint } from './linting.ts';
import type { OwnRule, Reading } from './own-config.ts';
import { buildConfigs, parserNeedOf } from './own-config.ts';
import { attempt, isParsingError, withoutParsingErrors } from './pass.ts';
import { typeScriptParser } from './typescript-parser.ts';

const maxConfigArrays = 200;
const configArrays = new Map<string, ConfigArray>();

function verifierOf(configs: ConfigArray, root: string, filename: string): Verify {
  const filterCodeBlock = (name: string): boolean => configs.getConfig(name) !== undefined;
  return (text, allowInlineConfig) => {
    const linter = new Linter({ cwd: root });
    const messages = linter.verify(text, configs, { filename, allowInlineConfig, filterCodeBlock });
    return [...messages, ...linter.getSuppressedMessages()];
  };
}

export async function checkOwnRules(
  file: SourceFile,
  rules: readonly Rule<OwnRule>[],
  host: RuleHost,
): Promise<void> {
  prepareBundledEslint();
  const root = rootOf(host);
  const location = join(root, file.path);
  const own = rules.map(({ compiled }) => compiled);
  const setUp = own[0]?.setUp ?? [];
  const need = parserNeedOf(
    own,
    setUp.flatMap(({ configs }) => configs),
  );
  const isTyped = need === 'typed' && isScript(file.path);
  const isJavaScript =
    isScript(file.path) && !hasExtension(file.path, typeScriptExtensions) && !isTyped;
  const lintAs = async (
    reading: Reading,
    some: readonly Rule<OwnRule>[],
    parser?: Linter.Parser,
  ): Promise<Linted> => {
    const compiled = some.map((rule) => rule.compiled);
    const key = [
      root,
      reading,
      parser && need,
      isTyped,
      compiled.length === 0 && own[0]?.serial,
      ...compiled.map(({ serial }) => serial),
    ].join();
    if (configArrays.size > maxConfigArrays) configArrays.clear();
    const configs = remembered(configArrays, key, () =>
      buildConfigs(compiled, setUp, root, reading, parser, isTyped),
    );
    const config = configs.getConfig(location);
    if (!config) return { messages: [] };
    const byId = new Map(some.map((rule) => [rule.spec.id, rule]));
    const verify = verifierOf(configs, root, location);
    const linted = await lint({ file, location, verify, supervisorOf: (id) => byId.get(id) });
    return { ...linted, hasBlocks: config.processor !== undefined };
  };
  const parses = ({ messages }: Linted): boolean => !messages.some(isParsingError);
  const loadParser = (): Promise<Linter.Parser> =>
    typeScriptParser(need === 'typed' && !isTyped ? 'installed' : need, host);

  const parser = isJavaScript ? undefined : await loadParser();
  let linted = await attempt(file, rules, (some) => lintAs('module', some, parser));
  // It may be a sloppy script, or have decorators or type annotations.
  for (const reading of isJavaScript ? (['commonjs', 'typescript'] as const) : []) {
    if (parses(linted)) break;
    const other = reading === 'typescript' ? await loadParser() : undefined;
    const again = await attempt(file, rules, (some) => lintAs(reading, some, other));
    if (parses(again)) linted = again;
  }
  const byId = new Map(rules.map((rule) => [rule.spec.id, rule]));
  for (const message of withoutParsingErrors(file, rules, linted))
    byId.get(message.ruleId ?? '')?.report(findingOf(file, message, linted.source));
}
