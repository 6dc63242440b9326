import { builtInSpecs } from '../../config/built-ins.ts';
import type { Analysis } from '../../engine/analysis.ts';
import { extensionOf, hasExtension, isScript } from '../../engine/languages.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import { isBuiltIn, isUnsupported } from '../../engine/rule-spec.ts';
import { SecretMask } from '../../engine/secrets.ts';
import type { SourceInput } from '../../engine/source-file.ts';
import type { GrepCheck } from '../../rules/text/grep.ts';
import type { Outcome } from './client.ts';

const secretName = String.raw`(?:passw(?:or)?d|secret|token|(?:api|access|secret|private)[_-]?key)["']? {0,9}[:=] {0,9}`;

/** `password: hunter2` in any language. It is too eager to report by, but masking too much costs little. */
const namedValues: RuleSpec<GrepCheck> = {
  id: 'hunkwise/named-value',
  origin: { dialect: 'built-in' },
  severity: 'off',
  secret: true,
  check: {
    kind: 'grep',
    message: '',
    ignoreCase: true,
    pattern: String.raw`(?<=${secretName}["'])[^\s"']{6,}|(?<=${secretName})(?=\S*\d)[^\s"'()]{6,}(?!\S)`,
  },
};

/**
 * A file's text as it may leave the machine, at the same length. Every rule for secrets applies, even
 * one that is off or leaves this file alone: not wanting a comment is not consent to send a key.
 */
export async function maskSecrets(
  file: SourceInput,
  specs: readonly RuleSpec[],
  analyse: (file: SourceInput, spec: RuleSpec) => Promise<Analysis>,
): Promise<Outcome<string>> {
  const { path, text } = file;
  // The built-in rule is lenient with tests and documents, so it is not told the file's name.
  const nameless = { ...file, path: `file${isScript(path) ? extensionOf(path) : ''}` };
  const rules = [
    namedValues,
    ...builtInSpecs(),
    ...specs.filter((spec) => !isBuiltIn(spec)),
  ].filter(
    (spec) =>
      spec.secret &&
      !spec.needs &&
      !isUnsupported(spec) &&
      (!spec.extensions || hasExtension(path, spec.extensions)),
  );
  const analyses = await Promise.all(
    rules.map((spec) => analyse(isBuiltIn(spec) ? nameless : file, spec)),
  );
  const error = analyses.flatMap(({ errors }) => errors).find(({ kind }) => kind !== 'invalid');
  if (error)
    return {
      fault: `${path} was not sent, as the search for secrets in it failed (${error.specId ?? 'parser'}: ${error.message}). Fix the cause, or add the file to "ignore"`,
    };
  const secrets = analyses.flatMap(({ hits }) => hits.flatMap(({ secret }) => secret ?? []));
  return { answer: new SecretMask(text, secrets).text };
}
