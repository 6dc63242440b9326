import type { Span } from '../../engine/finding.ts';
import { SecretMask } from '../../engine/secrets.ts';
import { namedValuesIn } from '../../rules/catalogue/security/text-secrets.ts';
import { findTokens } from '../../rules/catalogue/security/tokens.ts';
import { digest } from '../../runtime/digest.ts';
import type { Candidate } from '../compare/candidates.ts';
import type { ReviewContext } from '../context.ts';
import { contentKeyOf } from '../run/result-cache.ts';
import type { SideFile } from '../run/side.ts';

async function secretsIn(text: string, path: string): Promise<Span[]> {
  return [...(await findTokens(text, path)), ...namedValuesIn(text, true)];
}

/** The cache holds where they are, and never their text. */
async function secretsInFile({ workers }: ReviewContext, { input }: SideFile): Promise<Span[]> {
  const { cache } = workers.options;
  if (!cache) return secretsIn(input.text, input.path);
  const key = digest(`secrets ${contentKeyOf(input)}`);
  const known = cache.getText(key);
  if (known !== undefined) return JSON.parse(known) as Span[];
  const secrets = await secretsIn(input.text, input.path);
  cache.setText(key, JSON.stringify(secrets));
  return secrets;
}

/** A file with a hit is likely to be quoted, so it is searched while the workers go on. */
export async function findSecretsEarly(context: ReviewContext, path: string): Promise<void> {
  const file = context.head.files.get(path);
  // From a cache, hits come with no wait to fill, and in an edited file they are mostly old.
  const mayBeWasted = context.workers.options.cache && context.basePathOf(path) !== undefined;
  if (file?.analysis?.hits.length && !mayBeWasted)
    file.secrets ??= await secretsInFile(context, file);
}

async function withoutSecrets(text: string): Promise<string> {
  return new SecretMask(text, await secretsIn(text, '')).text;
}

/**
 * Searches all that the report can quote, whichever rules are on: not wanting a comment about a
 * secret is no consent to print it.
 */
export async function findSecretsToMask(
  context: ReviewContext,
  candidates: readonly Candidate[],
): Promise<Candidate[]> {
  const { head, failures, pass } = context;
  // A command's output and a rule's error can quote any file.
  const mayQuoteAny =
    failures.length > 0 ||
    pass.fixedPaths !== undefined ||
    candidates.some(({ hit }) => hit.about === 'change');
  if (mayQuoteAny) await head.read([...head.unread.keys()]);
  const isQuoted = ({ analysis }: SideFile): boolean =>
    mayQuoteAny || Boolean(analysis?.suppressions.length) || Boolean(analysis?.errors.length);
  const quoted = [...head.files.values()].filter(isQuoted);
  for (const file of new Set([...quoted, ...candidates.map(({ source }) => source)]))
    file.secrets ??= await secretsInFile(context, file);

  const masked: Candidate[] = [];
  for (const candidate of candidates) {
    const { hit } = candidate;
    const detail = hit.detail && (await withoutSecrets(hit.detail));
    masked.push(detail === hit.detail ? candidate : { ...candidate, hit: { ...hit, detail } });
  }
  return masked;
}

/** Old and suppressed secrets are masked too: a code frame shows its neighbours. */
export function secretsOf({ analysis, secrets = [] }: SideFile): Span[] {
  return [...(analysis?.hits.flatMap(({ secret }) => secret ?? []) ?? []), ...secrets];
}

export function maskOf(file: SideFile): SecretMask {
  return new SecretMask(file.input.text, secretsOf(file));
}
