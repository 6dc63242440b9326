import { ts } from 'ts-morph';
import { matchesGlobs } from '../../../text/globs.ts';
import { isScript } from '../../../engine/languages.ts';
import type { SourceFile } from '../../../engine/source-file.ts';
import { mayNotShip, testFiles } from '../file-roles.ts';
import { hasModifier, isOperation } from '../ast/expressions.ts';
import { wordsOf } from '../ast/names.ts';
import { namesAround, commentsOn } from '../ast/surroundings.ts';
import type { Token } from './token-shapes.ts';
import { hasValidChecksum, holdsTokenPattern } from './token-shapes.ts';

const dummyWords =
  /\b(?:defaults?|fallback|legacy|insecure|dev|development|local|demo|examples?|samples?|preview|(?:place)?holder|mock|fake|dummy|test\w*|e2e|anon|public|telemetry|analytics)\b/;

/** Google's keys are mostly made to ship in a page or an app, and these words say otherwise. */
const keptFromClients = /\b(?:gemini|gen ?ai|generative|server|backend|private|prod(?:uction)?)\b/;

/** A certificate's key that is kept beside the code nearly always serves a local or a test server. */
function isLocalCertificate({ path, text }: SourceFile): boolean {
  const isCertificate =
    /(?:tls|ssl|cert|signed|https|server|client|\bca\b).*\.(?:key|pem)$/i.test(path) ||
    text.includes('BEGIN CERTIFICATE');
  return isCertificate && !/prod|live|deploy|release|secret/i.test(path);
}

/** A scanner or a redactor keeps samples of what it looks for, which may once have been real. */
function huntsSecrets({ path, text }: SourceFile): boolean {
  return (
    /\b(?:(?:secret|credential|token)s? (?:scan|detect)|detect secret|redact|gitleaks|secretlint)/.test(
      wordsOf(path),
    ) || holdsTokenPattern(text)
  );
}

/** Tests and examples make up tokens of the right shape, where scripts and manuals hold real ones. */
function makesUpTokens(path: string): boolean {
  return (
    matchesGlobs(testFiles, path) ||
    /(?:example|sample)s?\/|[.-](?:example|sample|stories)\b|openapi|swagger/i.test(path)
  );
}

/** What lies around a token shows that it opens nothing, or is meant to be seen. */
export function isTokenInDoubt(
  file: SourceFile,
  { start, end, isHomeMade, mayBePublic }: Token,
  holdsSamples: boolean,
): boolean {
  if (file.derive(huntsSecrets)) return true;
  const { path, text } = file;
  const lead = wordsOf(text.slice(Math.max(0, start - 90), start).replace('export default', ''));
  const isSample = makesUpTokens(path) || /\b(?:placeholder|example)$/.test(lead);
  if (!isHomeMade && !mayBePublic) return isSample && !hasValidChecksum(text.slice(start, end));
  if (isHomeMade && mayBePublic) return true;
  if (mayBePublic && !keptFromClients.test(`${wordsOf(path)} ${lead}`)) return true;
  return (
    holdsSamples ||
    mayNotShip(path) ||
    isLocalCertificate(file) ||
    /(?:^|\/)google-?services?[.-]/i.test(path) ||
    dummyWords.test(isScript(path) ? lead : `${wordsOf(path)} ${lead}`)
  );
}

function isFallback({ parent }: ts.Node): boolean {
  return isOperation(parent, ts.SyntaxKind.BarBarToken, ts.SyntaxKind.QuestionQuestionToken);
}

/** Words or digits alone are mostly a label or a sample. As the fallback for a secret, they sign real sessions. */
function mayBeLabel(literal: ts.Node, value: string): boolean {
  const isPlain = /^\d+$/.test(value) || !/\d|(?:[a-z][A-Z].*){4}/.test(value);
  return isPlain && !isFallback(literal);
}

/** The first value of a parameter or a field, or the password for a first run, which users are meant to replace. */
function isDefault(literal: ts.Node, name: string): boolean {
  const { parent } = literal;
  return (
    (isFallback(literal) && /pass|pwd/i.test(name)) ||
    ts.isParameter(parent) ||
    ts.isBindingElement(parent) ||
    (ts.isPropertyDeclaration(parent) && !hasModifier(parent, ts.SyntaxKind.ReadonlyKeyword))
  );
}

function isForLocalService(literal: ts.Node): boolean {
  let settings = literal.parent;
  while (ts.isObjectLiteralExpression(settings.parent) || ts.isPropertyAssignment(settings.parent))
    settings = settings.parent;
  return /\bhost(?:name)?: ['"](?:localhost|127\.0\.0\.1)['"]/.test(settings.getText());
}

/** Programs often ship with a key or a token for a free service. A long one with an issuer's prefix, as in `sk_…`, is an account's. */
export function mayBeHandedOut(name: string, value: string): boolean {
  return (
    !/pass|pwd|(?<!api.?)secret|private/i.test(name) && !/^(?=.{20})[a-z]{2,8}[_-]/.test(value)
  );
}

/** What lies around a string that is named as a secret shows that its author knows it for none. */
export function isDummy(
  { path, text }: SourceFile,
  literal: ts.Node,
  name: string,
  value: string,
): boolean {
  const owner = ts.findAncestor(literal, ts.isFunctionLike);
  return (
    mayNotShip(path) ||
    isForLocalService(literal) ||
    /\bexpect\(/.test(text) ||
    mayBeHandedOut(name, value) ||
    mayBeLabel(literal, value) ||
    isDefault(literal, name) ||
    ts.isJsxAttribute(literal.parent) ||
    dummyWords.test(`${namesAround(literal)} ${wordsOf(value)}`) ||
    /\bnot (?:\w+ ){1,3}secret|\b(?:public|safe|usage stats)\b/i.test(commentsOn(literal)) ||
    /NODE_ENV|\bis(?:Prod|Dev)/.test(owner?.getText() ?? '')
  );
}
