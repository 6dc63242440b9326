import { branch, check, hunkwise } from '../support/cli.ts';

const rules = {
  'line-break': String.raw`{ type: grep, pattern: 'open\(\);\nclose' }`,
  'at-sign': `{ type: ast, functions: { decorator: '@Get' }, rule: { kind: max-params, maxParams: 0 } }`,
  'brace-space': `{ type: grep, pattern: close, files: '*.{js, ts}' }`,
  'brace-one': `{ type: grep, pattern: close, files: '*.{ts}' }`,
  'dotted-directory': `{ files: lib/socket.io, rule: { pattern: close() } }`,
  story: `{ type: file-exists, files: '*.stories.js', companionSuffix: .js }`,
  'with-zig': '{ languages: [typescript, zig], rule: { pattern: open() } }',
  'with-tsx': `{ language: ts, files: '*.{ts,tsx}', rule: { pattern: open() } }`,
  'python-files': `{ files: '*.py', rule: { pattern: open() } }`,
  'python-names': `{ type: naming, nameType: class, pattern: '^a', fileExtensions: [py] }`,
};

const faults = {
  anchor: ["type: grep\npattern: '\\Aopen'", /:2:1: .*reads \\A as the letter A/],
  'stray-bar': ["type: grep\npattern: a\nexcludePatterns: ['b|']", /:3:\d+: .*every text/],
  optional: ["type: file-contains\npattern: 'a*'", /:2:1: .*every text/],
  glob: ["type: grep\npattern: a\nexcludePatterns: '**/*.md'", /:3:1: .*looks like a glob/],
  commas: ["type: grep\npattern: a\nfiles: '*.ts, *.js'", /:3:1: .*as a list/],
  backslash: ["type: grep\npattern: a\nfiles: 'src\\**'", /:3:1: .*with \//],
  group: ['type: grep\npattern: (a)\nfix: $1$$3$2', /:3:1: .*no group \$2/],
  'named-group': ['type: grep\npattern: (?<a>a)\nfix: $<b>', /:3:1: .*no group \$<b>/],
  untyped: ['check: orphanedFile', /:1:1: .*Add "type: structure"/],
  mistyped: ['id: mistyped\ntype: orphanedFile', /:2:1: .*"structure"/],
  wrapped: ['rules: []', /:1:1: .*no "rules" key/],
  kind: ['rule:\n  any:\n    - kind: nmber\n    - kind: number', /:3: .*no kind "nmber"/],
  regex: ["rule:\n  kind: number\n  regex: '(?<=a)b'", /:3: .*look-around/],
  util: ['rule:\n  kind: number\n  matches: gone', /:3: .*no utility rule/],
  part: ['id: part\nrule:\n  pattern: catch ($E) {}', /:3: .*"selector"/],
  dollar: [
    'rule: { pattern: f($A) }\nconstraints:\n  $A: { kind: number }',
    /:3: .*without its \$/,
  ],
  uncaptured: ['rule: { pattern: f($A) }\nfix: g($B)', /:2: .*does not capture/],
  slashes: ['type: grep\npattern: /nothing/i', /:2:1: note: The slashes/],
  'root-only': ["type: grep\npattern: a\nfileGlob: '*.ts'", /:3:1: note: .*at the root/],
  'lower-case': ['rule: { pattern: f($a) }', /:1:1: note: .*capitals/],
  dots: ['rule: { pattern: f(...) }', /:1:1: note: .*\$\$\$/],
  label: ["rule: { pattern: '$A: any' }", /:1:1: note: .*labelled/],
} as const;

function project(texts: [string, string][], head = {}) {
  const files = Object.fromEntries(texts.map(([id, text]) => [`.hunkwise/rules/${id}.yml`, text]));
  return branch({ '.hunkwise/config.yml': 'profile: none', ...files }, head).root;
}

test('a loosely written rule runs as it is meant, and what it cannot read is named', async () => {
  const root = project(Object.entries(rules), {
    'a.ts': 'open();\r\nclose();\r\nclass A { @Get() one(id) {} }\r\n',
    'lib/socket.io/b.mjs': 'close();\n',
    'lone.stories.js': '',
    'pair.stories.js': '',
    'pair.js': '',
  });
  const { found, stderr } = await check(root);
  expect(found.sort()).toEqual([
    'a.ts:1 line-break',
    'a.ts:1 with-tsx',
    'a.ts:1 with-zig',
    'a.ts:2 brace-one',
    'a.ts:2 brace-space',
    'a.ts:3 at-sign',
    'lib/socket.io/b.mjs:1 dotted-directory',
    'lone.stories.js:1 story',
  ]);
  expect(stderr).toMatch(/with-zig\/other-languages.*no grammar for zig/);
  expect(stderr).toMatch(/with-tsx\/other-languages.*names \.tsx files/);
  expect(stderr).toMatch(/python-files.*names \.py files/);
  expect(stderr).toMatch(/python-names.*names \.py files/);
});

test('an ast-grep match of a whole file is not new after an edit', async () => {
  const rule = (language: string, kind: string) =>
    `{ language: ${language}, rule: { kind: ${kind}, not: { regex: Copyright } } }`;
  const { root } = branch(
    {
      '.hunkwise/config.yml': 'profile: none',
      '.hunkwise/rules/ts.yml': rule('ts', 'program'),
      '.hunkwise/rules/py.yml': rule('py', 'module'),
      'old.ts': 'a();\n',
      'old.py': 'a()\n',
    },
    { 'old.ts': 'b();\n', 'old.py': 'b()\n', 'new.ts': 'c(1, 2);\n', 'new.py': 'c(1, 2)\n' },
  );
  expect((await check(root)).found.sort()).toEqual(['new.py:1 py', 'new.ts:1 ts']);
});

test('validate names each slip at its own line', async () => {
  const root = project(
    Object.entries(faults).map(([id, [text]]) => [id, text]),
    { '.hunkwise/rules/data.json': '{}' },
  );
  const lines = (await hunkwise(root, ['validate'])).stdout.split('\n');
  const said = Object.keys(faults).map((id) => lines.find((line) => line.includes(`/${id}.yml`)));
  expect(lines).toContainEqual(expect.stringMatching(/data\.json.*note: JSON is not read/));
  expect(said).toEqual(Object.values(faults).map(([, fault]) => expect.stringMatching(fault)));
});
