import { crc32 } from 'node:zlib';
import { runRule } from './run-rule.ts';

const random = 'R7kQ2mVx9LpT4wZb8NcY3hJd6FsG1aUe5KoWq0BiXr7MvD2yHn4Cz9EtPl6Sj8Af';
const pemLine = (edge: string) => `-----${edge} RSA PRIVATE` + ' KEY-----';

async function secretsIn(code: string, path: string): Promise<string[]> {
  const { hits } = await runRule('security/hardcoded-secret', { code, path });
  return hits.map(({ secret }) => code.slice(secret!.start, secret!.end));
}

it.each([
  ['gh' + 'p_', 36],
  ['github' + '_pat_', 82],
  ['gs' + 'k_', 52],
  ['lin' + '_api_', 40],
  ['dckr' + '_pat_', 27],
  ['shp' + 'at_', 32],
  ['gl' + 'pat-', 20],
  ['xo' + 'xb-8830571942-', 24],
  ['sk' + '_live_', 24],
  ['sk' + '-ant-api03-', 60],
  ['sk' + '-', 48],
  ['np' + 'm_', 36],
  ['AI' + 'za', 35],
])('finds a token that starts with %s in any file, and marks all of it', async (prefix, length) => {
  const token = prefix + random.repeat(2).slice(0, length);
  expect(await secretsIn(`KEY=${token}\n`, '.env')).toEqual([token]);
  expect(await secretsIn(`Log in with \`${token}\`.`, 'docs/setup.md')).toEqual([token]);
  expect(await secretsIn(`// ${token}\n`, 'test/login.test.ts')).toEqual([token]);
  expect(await secretsIn(`["Log in:\\n${token}"]`, 'a.ipynb')).toEqual([token]);
  expect(await secretsIn(`KEY=${prefix}${'x'.repeat(length)}`, '.env')).toEqual([]);
});

it('is certain of a GitHub token in a test or an example only if its checksum is right', async () => {
  const digits = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
  const body = random.slice(0, 30);
  const checksum = [5, 4, 3, 2, 1, 0]
    .map((place) => digits[Math.floor(crc32(body) / 62 ** place) % 62])
    .join('');
  const doubts = (ending: string) =>
    Promise.all(
      ['test/login.test.ts', 'examples/api.json', 'README.md'].map(async (path) => {
        const code = `["gh${'p_'}${body}${ending}"]`;
        return (await runRule('security/hardcoded-secret', { code, path })).hits[0].doubtful;
      }),
    );
  expect(await doubts(checksum)).toEqual([false, false, false]);
  expect(await doubts('0Bq7Zk')).toEqual([true, true, false]);
});

it('marks the value of an AWS secret key, and no other id of AWS', async () => {
  const key = random.slice(0, 40);
  expect(await secretsIn(`aws_secret_access_key = ${key}\n`, 'credentials')).toEqual([key]);
  expect(await secretsIn(`role = "AR${'OA'}Q3T7RWZ5NB2KXH4D"`, 'main.tf')).toEqual([]);
});

it('tells an AWS key from the one in its manual', async () => {
  expect(await secretsIn(`id = "AK${'IA'}Q3T7RWZ5NB2KXH4D"`, 'main.tf')).toHaveLength(1);
  expect(await secretsIn(`id = "AK${'IA'}IOSFODNN7EXAMPLE"`, 'main.tf')).toEqual([]);
});

it("marks every line of a private key, and leaves a test's own key alone", async () => {
  const body = `${random}\n${[...random].reverse().join('')}\n`;
  const key = `${pemLine('BEGIN')}\n${body}${pemLine('END')}\n`;
  expect(await secretsIn(key, 'deploy/id_rsa')).toEqual([body]);
  expect(await secretsIn(key, 'test/fixtures/id_rsa')).toEqual([]);
  expect(await secretsIn(`const header = "${pemLine('BEGIN')}";`, 'src/pem.ts')).toEqual([]);
});

it.each([
  ['deploy/id_rsa', false],
  ['shop.private-key.pem', false],
  ['certs/production/server.key', false],
  ['packages/test-ssls/root.key', true],
])('of a private key in %s, doubt is %s', async (path, doubtful) => {
  const code = `${pemLine('BEGIN')}\n${random}\n${pemLine('END')}\n`;
  expect((await runRule('security/hardcoded-secret', { code, path })).hits).toMatchObject([
    { doubtful },
  ]);
});

it.each([
  'export default { url: "postgres://shop:VALUE@db.shop.internal/orders" };',
  'function open() {\n  return connect({ host: "production-db", password: "VALUE" });\n}',
  'class Mailer {\n  private readonly password = "VALUE";\n}',
  'const JWT_SECRET = process.env.JWT_SECRET || "VALUE";',
])('is certain of the secret in %s', async (text) => {
  const code = text.replace('VALUE', random.slice(0, 20));
  expect((await runRule('security/hardcoded-secret', { code })).hits).toMatchObject([
    { doubtful: false },
  ]);
});

it.each([
  'const API_KEY = "VALUE";',
  'class Client {\n  private readonly clientSecret: string = `VALUE`;\n}',
  'this.settings["authToken"] = "VALUE";',
  'fetch(url, { headers: { "Authorization": "Bearer VALUE" } });',
  'function connect(password = "VALUE") {}',
  'const jwtSecret = "my-super-' + 'secret-key";',
  'if (body.password === "VALUE") grant();',
])('finds a named secret in %s', async (code) => {
  expect(await secretsIn(code.replace('VALUE', random.slice(0, 20)), 'src/a.ts')).toHaveLength(1);
});

it.each([
  'const tokenUrl = "https://id.shop.dev/oauth2/token";',
  'const nextPageToken = "R7kQ2mVx9LpT4wZb";',
  'const passwordHash = "5f4dcc3b5aa765d61d8327deb882cf99";',
  'const form = { password: "current-password", token: "auth.token.v2", secret: "${SECRET}" };',
  'const routes = { resetPassword: "/account/reset/2" };',
  'enum Field {\n  Password = "pass-w0rd",\n}',
  'const url = "postgres://shop:postgres1@localhost:5432/shop";',
])('accepts %s', async (code) => {
  expect(await secretsIn(code, 'src/a.ts')).toEqual([]);
});
