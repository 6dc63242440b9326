import { scriptsOf } from '../../../engine/embedded.ts';
import { defineBuiltIn } from '../define.ts';
import { namedSecretsInScript } from './script-secrets.ts';
import { namedSecretsInText, tokenSecrets } from './text-secrets.ts';

// In two halves, so that no scanner takes this file for a leak.
const sampleToken = ['ghp', 'R7kQ2mVx9LpT4wZb8NcY3hJd6FsG1aUe5KoW'].join('_');
const samplePassword = ['Tr0ub', '4dor&3x'].join('');

export const hardcodedSecret = defineBuiltIn({
  id: 'security/hardcoded-secret',
  aliases: ['hardcoded-credentials', 'no-hardcoded-secrets'],
  category: 'security',
  title: 'A secret is written into the repository',
  reason:
    'Everyone who can read the repository, now or later, can use it, and deleting it leaves it in the history.',
  hint: 'Revoke it, and read the new one from the environment or a secret store.',
  details:
    "Finds providers' tokens with [secretlint](https://github.com/secretlint/secretlint)'s recommended rules, and also private keys, passwords in URLs, and values that are named as a password, secret, token or key. Placeholders, labels, hashes and made-up test data are left alone. Values are masked in every report, even with this rule off.\n\nUnder `moderate`, what is only likely to be a secret is a warning: a value that is named only as a key or a token, a fallback, a named value in a file that is neither a script nor for production, a signed web token, a key of Google's, and the key of a TLS certificate.\n\nA token or private key that one of the last 250 commits of a change added, and that is gone again, gets a warning that names the commit.",
  doubts:
    "A provider's token in a test, an example or a placeholder, unless it is GitHub's and its checksum is right. Any other value whose name or path marks it as a default, a sample or for development, and plain words or digits.",
  severity: 'error',
  moderate: 'error',
  secret: true,
  options: {
    onlyIssuedTokens: {
      default: false,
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
      `const github = { token: "${sampleToken}" };`,
      { code: `env:\n  RELEASE: ${sampleToken}`, path: 'deploy.yml' },
      { code: `{ "source": ["log in\\n${sampleToken}"] }`, path: 'report.ipynb' },
      `const apiKey = "key-${sampleToken.slice(4)}";`,
      `const dbPassword = "${samplePassword}";`,
      `const secret = process.env.SESSION_SECRET ?? "${samplePassword}";`,
      `connect("postgres://shop:${samplePassword}@db.shop.internal/orders");`,
      `mail({ auth: { user: "shop", pass: "${samplePassword}" } });`,
      `fetch(url, { headers: { Authorization: "Bearer live_${sampleToken.slice(4)}" } });`,
      { code: `DB_PASSWORD = "${samplePassword}"`, path: 'shop/settings.py' },
      { code: `DB_PASSWORD=${sampleToken.slice(4)}`, path: '.env.production' },
    ],
    doubtful: [
      `const field = { placeholder: "${sampleToken}" };`,
      { code: `expect(isToken("${sampleToken}")).toBe(true);`, path: 'test/login.test.ts' },
      'const sensitivity = { host: "plain", password: "secret" };',
      `export const DEFAULT_SECRET = "${samplePassword}";`,
      { code: `const password = "${samplePassword}";`, path: 'packages/test-server/login.ts' },
      { code: `const dbPassword = "${samplePassword}";`, options: [{ onlyIssuedTokens: true }] },
    ],
  },
  async checkFile(file, report, { onlyIssuedTokens }) {
    const secrets = await tokenSecrets(file);
    const named = scriptsOf(file).flatMap(namedSecretsInScript);
    if (!file.language.script) named.push(...namedSecretsInText(file));
    for (const secret of named) {
      if (!secrets.some(({ start, end }) => start < secret.end && secret.start < end))
        secrets.push(secret);
    }
    for (const { name, start, end, certainty, isIssued } of secrets) {
      const value = file.text.slice(start, end);
      report({
        start,
        end,
        secret: { start, end },
        code: value,
        context: value,
        doubtful: certainty === 'doubtful' || (onlyIssuedTokens && !isIssued),
        likely: certainty === 'likely',
        message: `This looks like ${/^(?:[aeiou]|npm)/i.test(name) ? 'an' : 'a'} ${name}, written into the repository.`,
      });
    }
  },
});
