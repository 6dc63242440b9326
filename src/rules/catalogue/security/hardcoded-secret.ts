import { ts } from 'ts-morph';
import type { RawFinding, Span } from '../../../engine/finding.ts';
import { matchesGlobs } from '../../../text/globs.ts';
import type { Example } from '../../../engine/rule-spec.ts';
import type { SourceFile } from '../../../engine/source-file.ts';
import { defineBuiltIn } from '../define.ts';
import { outsideProduction } from '../file-roles.ts';
import { isOperation, lastName, wrapped } from '../ast/expressions.ts';
import { isPlaceholder, isSecretValue, looksMadeUp, namesSecret } from './secret-values.ts';
import { isDummy, isTokenInDoubt } from './dummy-secrets.ts';
import { tokensIn } from './token-shapes.ts';

function holdsSamples({ path }: SourceFile): boolean {
  return (
    matchesGlobs(outsideProduction, path) ||
    /\.mdx?$|[.-](?:example|sample|template)\b|locale|i18n|translation|openapi/i.test(path)
  );
}

/** Whether the text before it marks it as an example, or as a search or Firebase key for browsers. */
function isPublished({ text }: SourceFile, start: number): boolean {
  return /\bexamples?['"]?:|algolia|docsearch|firebase['"_ ]?config/i.test(
    text.slice(Math.max(0, start - 150), start),
  );
}

function finding(
  { text }: SourceFile,
  { start, end }: Span,
  what: string,
  doubtful: boolean,
): RawFinding {
  const value = text.slice(start, end);
  return {
    start,
    end,
    secret: { start, end },
    code: value,
    context: value,
    doubtful,
    message: `This looks like ${what}, written into the repository.`,
  };
}

function tokenFindings(file: SourceFile, onlyIssued: boolean): RawFinding[] {
  return tokensIn(file.text)
    .filter(({ start, end, isHomeMade }) => {
      const value = file.text.slice(start, end);
      if (isPlaceholder(value) || (isHomeMade && isPublished(file, start))) return false;
      return !((isHomeMade || looksMadeUp(value)) && holdsSamples(file));
    })
    .map((token) => {
      const doubtful =
        (onlyIssued && token.isHomeMade) || isTokenInDoubt(file, token, holdsSamples(file));
      return finding(file, token, token.name, doubtful);
    });
}

function overlapsAny(span: Span, others: readonly Span[]): boolean {
  return others.some(({ start, end }) => start < span.end && span.start < end);
}

/** Other settings files are full of passwords for local services, so only those for production are read by name. */
function productionSettings(file: SourceFile, onlyIssued: boolean): RawFinding[] {
  if (!/\bprod(?:uction)?\b/i.test(file.path) || holdsSamples(file)) return [];
  const settings = /^[ \t-]*["']?(\w+)["']? ?[:=] ?["']?((?=\S*\d)[\w+/=-]{16,})["']?,?[ \t]*$/dgm;
  return [...file.text.matchAll(settings)].flatMap(({ 1: name = '', 2: value = '', indices }) => {
    const [start = 0, end = 0] = indices?.[2] ?? [];
    return namesSecret(name) && isSecretValue(name, value) && !looksMadeUp(value)
      ? [finding(file, { start, end }, 'a secret', onlyIssued)]
      : [];
  });
}

/** What a string is assigned to, is the fallback for, or is compared with. */
function nameGiven(value: ts.Node): string {
  const node = wrapped(value);
  const { parent } = node;
  const {
    BarBarToken,
    QuestionQuestionToken,
    EqualsToken,
    EqualsEqualsEqualsToken,
    ExclamationEqualsEqualsToken,
  } = ts.SyntaxKind;
  if (isOperation(parent, BarBarToken, QuestionQuestionToken))
    return lastName(parent.left) || nameGiven(parent);
  if (isOperation(parent, EqualsToken, EqualsEqualsEqualsToken, ExclamationEqualsEqualsToken))
    return lastName(parent.left);
  const { name, initializer } = parent as { name?: ts.Node; initializer?: ts.Node };
  if (name?.getText() === 'pass' && /\buser\b/.test(parent.parent.getText())) return 'password';
  return name &&
    initializer === node &&
    !ts.isEnumMember(parent) &&
    !ts.isComputedPropertyName(name)
    ? name.getText()
    : '';
}

// In two halves, so that no scanner takes this file for a leak.
const sampleToken = ['ghp', 'R7kQ2mVx9LpT4wZb8NcY3hJd6FsG1aUe5KoW'].join('_');
const samplePassword = ['Tr0ub', '4dor&3x'].join('');

function judgedByContext(example: string | Example): Example {
  const options = [{ onlyIssuedTokens: false }];
  return typeof example === 'string' ? { code: example, options } : { ...example, options };
}

export const hardcodedSecret = defineBuiltIn({
  id: 'security/hardcoded-secret',
  aliases: ['hardcoded-credentials', 'no-hardcoded-secrets'],
  category: 'security',
  title: 'A secret is written into the repository',
  reason:
    'Everyone who can read the repository, now or later, can use it, and deleting it leaves it in the history.',
  hint: 'Revoke it, and read the new one from the environment or a secret store.',
  details:
    'Finds well-known token shapes and private keys in any text file, and in JavaScript and TypeScript also strings that are named as a password, secret, token or key. So are long values with such a name in a settings file for production. Placeholders, labels, hashes and made-up test data are left alone. The value is masked in every report.',
  doubts:
    "By default, all but a token in its issuer's shape. Such a token is doubtful in a test, an example or a placeholder, unless it is GitHub's and its checksum is right. With `onlyIssuedTokens: false`, the rest are certain too, except a value whose name or path marks it as a default, a sample or for development, and plain words or digits.",
  severity: 'error',
  moderate: 'error',
  secret: true,
  options: {
    onlyIssuedTokens: {
      default: true,
      strict: false,
      description:
        'Is certain only of a token in the shape that its issuer gives it. Passwords, private keys and other named values are then all doubtful.',
    },
  },
  examples: {
    valid: [
      'const secret = process.env.SECRET || "00000000-0000-0000";',
      { code: `DB_PASSWORD: ${sampleToken.slice(4)}`, path: 'docker-compose.yml' },
      'const actions = { SET_CREDENTIALS: "@auth/SET_CREDENTIALS", token: "{ACCOUNT_2}" };',
      'const password = process.env.DB_PASSWORD;',
      'const variables = { clientSecret: "OAUTH2_CLIENT_SECRET" };',
      'const apiKey = "your-api-key-here";',
      'const fields = { password: "Password", accessToken: "access_token" };',
      'const password = "$2b$10$N9qo8uLOickgx2ZMRZoMye";',
      { code: `const password = "${samplePassword}";`, path: 'test/login.test.ts' },
    ],
    invalid: [
      { code: `const github = { token: "${sampleToken}" };`, count: 1 },
      { code: `env:\n  RELEASE: ${sampleToken}`, path: 'deploy.yml' },
      { code: `publish("${sampleToken}");`, path: 'scripts/release.ts' },
      `const gemini = new GoogleGenerativeAI("AI${'za'}${sampleToken.slice(5)}");`,
      ...[
        `const apiKey = "key-${sampleToken.slice(4)}";`,
        `const dbPassword = "${samplePassword}";`,
        `connect({ user: "shop", password: "${samplePassword}" });`,
        `const secret = process.env.SESSION_SECRET ?? "${samplePassword}";`,
        `connect("postgres://shop:${samplePassword}@db.shop.internal/orders");`,
        `mail({ auth: { user: "shop", pass: "${samplePassword}" } });`,
        `fetch(url, { headers: { Authorization: "Bearer live_${sampleToken.slice(4)}" } });`,
        { code: `DB_PASSWORD=${sampleToken.slice(4)}`, path: '.env.production' },
      ].map(judgedByContext),
    ],
    doubtful: [
      `const dbPassword = "${samplePassword}";`,
      `connect("postgres://shop:${samplePassword}@db.shop.internal/orders");`,
      { code: `DB_PASSWORD=${sampleToken.slice(4)}`, path: '.env.production' },
      `const field = { placeholder: "${sampleToken}" };`,
      { code: `expect(isToken("${sampleToken}")).toBe(true);`, path: 'test/login.test.ts' },
      ...[
        'const sensitivity = { host: "plain", password: "secret" };',
        `export const DEFAULT_SECRET = "${samplePassword}";`,
        { code: `const password = "${samplePassword}";`, path: 'packages/test-server/login.ts' },
      ].map(judgedByContext),
    ],
  },
  checkText(file, report, { onlyIssuedTokens }) {
    const tokens = tokenFindings(file, onlyIssuedTokens);
    [
      ...tokens,
      ...productionSettings(file, onlyIssuedTokens).filter((span) => !overlapsAny(span, tokens)),
    ].forEach(report);
  },
  create({ file, tree, report }, { onlyIssuedTokens }) {
    const tokens = tokenFindings(file, onlyIssuedTokens);
    for (const token of tokens) report(tree, token);

    const check = (literal: ts.StringLiteralLike): void => {
      const [, value = ''] = /^(?:Bearer |Basic )?([!-~]{6,})$/.exec(literal.text) ?? [];
      const name = value && nameGiven(literal);
      if (
        !namesSecret(name) ||
        !isSecretValue(name, value) ||
        holdsSamples(file) ||
        isPublished(file, literal.pos)
      )
        return;
      const span = { start: literal.getStart() + 1, end: literal.end - 1 };
      if (!overlapsAny(span, tokens))
        report(
          literal,
          finding(file, span, 'a secret', onlyIssuedTokens || isDummy(file, literal, value)),
        );
    };
    return { StringLiteral: check, NoSubstitutionTemplateLiteral: check };
  },
});
