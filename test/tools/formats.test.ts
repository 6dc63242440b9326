import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { review, snapshotOf, withPullRequest } from '../support/in-memory.ts';
import { temporaryDirectory, writeFiles } from '../support/repository.ts';
import { modules, settings } from './projects.ts';

const file = 'src/my é.js';
const source = '\ufeffuse("é😀"); debugger;\r\n\tuse("é😀"); debugger;\r\n';
const json = JSON.stringify;

/** Reviews the addition of `text`, with one report. */
function reported(report: string, text = source, more = {}) {
  const reports = { files: [{ name: 'out/lint.log', text: report }], ...more };
  return withPullRequest(settings(), { [file]: text }, { reports }, async (reviewer, change) => {
    const result = await reviewer.review(change);
    const plan = await reviewer.fix(change, result);
    const places = result.findings.map(({ line, column }) => `${line}:${column}`);
    return { ...result, places, plan, fixed: plan.files[0]?.afterText };
  });
}

describe('what the real tools print is placed rightly, after a byte-order mark, wide characters and CRLF', () => {
  const directory = temporaryDirectory();
  writeFiles(directory, {
    [file]: source,
    'eslint.config.mjs': 'export default [{ rules: { "no-debugger": 2 } }];',
  });

  test.each([
    ['oxlint --format=sarif', 'oxlint/eslint(no-debugger)'],
    ['oxlint --format=checkstyle', 'lint/eslint(no-debugger)'],
    ['oxlint --format=github', 'lint/eslint(no-debugger)'],
    ['oxlint --format=json', 'oxlint/no-debugger'],
    ['biome lint --reporter=rdjson', 'biome/lint/suspicious/noDebugger'],
    ['biome lint --reporter=sarif', 'biome/lint/suspicious/noDebugger'],
    ['eslint --format=json-with-metadata', 'eslint/no-debugger'],
  ])('%s', async (command, ruleId) => {
    const [program, ...args] = command.split(' ');
    const run = spawnSync(path.join(modules, '.bin', program), [...args, file], {
      cwd: directory,
      encoding: 'utf8',
    });
    const result = await reported(run.stdout, source, { directory });
    expect(result.failures).toEqual([]);
    expect(result.places).toEqual(['1:13', '2:14']);
    expect(result.findings[0].ruleId).toBe(ruleId);
    expect(result.fixed).toBeUndefined();
  });
});

describe('SARIF', () => {
  const at = (region: object, artifactLocation: object = { uri: 'src/my%20%C3%A9.js' }) => ({
    locations: [{ physicalLocation: { artifactLocation, region } }],
  });
  const sarif = (results: object[], run = {}) =>
    json({
      runs: [
        {
          tool: { driver: { name: 'Semgrep OSS' } },
          results: results.map((each) => ({ ruleId: 'r', message: { text: 'Bad.' }, ...each })),
          ...run,
        },
      ],
    });

  test.each([
    ['UTF-16 by default', { startLine: 2, startColumn: 14 }, {}],
    ['code points', { startLine: 2, startColumn: 13 }, { columnKind: 'unicodeCodePoints' }],
    ['a character offset', { charOffset: 36, charLength: 8 }, {}],
    ['a byte offset', { byteOffset: 45, byteLength: 8 }, {}],
  ])('counts %s', async (_, region, run) => {
    expect((await reported(sarif([at(region)], run))).places).toEqual(['2:14']);
  });

  test.each([
    [{ uri: 'file:///home/runner/work/app/app/src/my%20%C3%A9.js' }],
    [{ uri: 'file:///D:/a/app/app/src/my%20%C3%A9.js' }],
    [{ uri: '.\\src\\my é.js' }],
    [{ uri: 'src/my%20%C3%A9.js', uriBaseId: '%SRCROOT%' }],
    [{ uri: 'my%20%C3%A9.js', uriBaseId: 'SRC' }],
    [{ index: 0 }],
  ])('finds the file %j', async (location) => {
    const run = {
      originalUriBaseIds: {
        SRC: { uri: 'src/', uriBaseId: 'TOP' },
        TOP: { uri: 'file:///build/' },
      },
      artifacts: [{ location: { uri: file } }],
    };
    expect((await reported(sarif([at({ startLine: 2 }, location)], run))).findings).toMatchObject([
      { path: file, line: 2 },
    ]);
  });

  test("takes level, link and message from an extension's rule, and leaves out closed results", async () => {
    const rule = {
      id: 'js/eval',
      helpUri: 'https://example.com/eval',
      defaultConfiguration: { level: 'error' },
      messageStrings: { m: { text: '{0} uses [this](1) {{x}}.' } },
    };
    const place = at({ startLine: 1 });
    const results = [
      {
        ...place,
        ruleId: undefined,
        rule: { index: 0, toolComponent: { index: 0 } },
        message: { id: 'm', arguments: ['It'] },
      },
      { ...place, suppressions: [{ kind: 'inSource' }] },
      { ...place, kind: 'pass' },
      { ...place, baselineState: 'absent' },
    ];
    const result = await reported(
      sarif(results, { tool: { driver: { name: 'CodeQL' }, extensions: [{ rules: [rule] }] } }),
    );
    expect(result.findings).toMatchObject([
      { ruleId: 'codeql/js/eval', severity: 'error', message: 'It uses this {x}.' },
    ]);
    expect(result.rules.get('codeql/js/eval')?.url).toBe(rule.helpUri);
  });

  const fixing = (deletedRegion: object, text: string) => ({
    ...at({ startLine: 2 }),
    fixes: [
      {
        artifactChanges: [
          {
            artifactLocation: { uri: file },
            replacements: [{ deletedRegion, insertedContent: { text } }],
          },
        ],
      },
    ],
  });

  test('a fix is applied once, byte for byte', async () => {
    const result = await reported(
      sarif([fixing({ startLine: 2, startColumn: 1, endColumn: 1 }, '// $1 $$$A\n')]),
    );
    expect(result.fixed).toBe('use("é😀"); debugger;\r\n// $1 $$$A\n\tuse("é😀"); debugger;\r\n');
    expect(result.plan.after.findings).toEqual([]);
  });

  test.each([
    ['inside a character', { startLine: 2, startColumn: 9, endColumn: 10 }],
    ['past its line', { startLine: 1, startColumn: 40, endColumn: 41 }],
    ['past the file', { startLine: 9 }],
  ])('a fix that starts %s is left out', async (_, region) => {
    const { findings } = await reported(sarif([fixing(region, 'x')]));
    expect(findings).toMatchObject([{ line: 2, fix: undefined }]);
  });

  test('a run that says it failed makes the review incomplete', async () => {
    const result = await reported(sarif([], { invocations: [{ executionSuccessful: false }] }));
    expect(result.outcome).toBe('incomplete');
  });
});

test('rdjsonl counts bytes, and its fixes may be of whole lines', async () => {
  const diagnostic = (range: object, text: string) =>
    json({
      message: 'Bad.',
      severity: 'WARNING',
      code: { value: 'r', url: 'javascript:alert(1)' },
      location: { path: file, range },
      suggestions: [{ range, text }],
    });
  const report = [
    diagnostic({ start: { line: 1, column: 16 }, end: { line: 1, column: 24 } }, 'stop()'),
    diagnostic({ start: { line: 2 }, end: { line: 2 } }, ''),
    diagnostic({ start: { line: 3 } }, 'three();'),
  ];
  const result = await reported(report.join('\r\n'), 'use("é😀"); debugger;\r\nb();\r\nc();\r\n');
  expect(result.places).toEqual(['1:13', '2:1', '3:1']);
  expect(result.fixed).toBe('use("é😀"); stop();\r\nthree();\r\n');
  expect(result.rules.get('lint/r')?.url).toBeUndefined();
});

test("ESLint's lines end at U+2028 too, and its suggestions are not fixes", async () => {
  const messages = [
    {
      ruleId: 'a',
      severity: 2,
      message: 'Bad.',
      line: 3,
      column: 1,
      fix: { range: [8, 9], text: 'fixed' },
    },
    {
      ruleId: 'b',
      severity: 1,
      message: 'Odd.',
      line: 1,
      column: 1,
      suggestions: [{ desc: 'Drop it.', fix: { range: [0, 5], text: '' } }],
    },
  ];
  const result = await reported(
    `> lint\n\n${json([{ filePath: `/ci/${file}`, messages }])}`,
    '/*\u2028*/ ;\nb();\n',
  );
  expect(result.places).toEqual(['1:1', '2:1']);
  expect(result.fixed).toBe('/*\u2028*/ ;\nfixed();\n');
});

test('workflow commands are unescaped, among other lines', async () => {
  const report = `Starting\r\n::warning title=Too%2C long%3A,file=${file},line=2,col=13::100%25 a::b%0Ac\r\n::error::No licence.\r\n`;
  const { findings } = await reported(report);
  expect(findings).toMatchObject([
    { about: 'change', message: 'No licence.', severity: 'error' },
    { line: 2, column: 14, severity: 'warning', message: 'Too, long:: 100% a::b\nc' },
  ]);
});

test('text lines may be coloured, and a time of day is no finding', async () => {
  const report = `12:30:05: Starting\n\x1b[1m${file}\x1b[0m:2:13: note: Stop. [SC1]\n./${file}:1: E501 too long\n`;
  expect((await reported(report)).findings).toMatchObject([
    { line: 1, ruleId: 'lint/E501', severity: 'error', message: 'too long' },
    { line: 2, column: 14, ruleId: 'lint/SC1', severity: 'info', message: 'Stop.' },
  ]);
});

test("git's diff, with a quoted name, CRLF and no last line break, is one finding", async () => {
  const name = (side: string) => `"${side}/src/my \\303\\251.js"`;
  const report = `diff --git ${name('a')} ${name('b')}\n--- ${name('a')}\t\n+++ ${name('b')}\t\n@@ -1,3 +1,3 @@\n-a( );\r\n+a();\r\n b();\r\n-c( );\n\\ No newline at end of file\n+c();\r\n`;
  const result = await reported(report, 'a( );\r\nb();\r\nc( );');
  expect(result.places).toEqual(['1:1']);
  expect(result.fixed).toBe('a();\r\nb();\r\nc();\r\n');
});

test.each([
  'Traceback (most recent call last):',
  '<html></html>',
  '{"runs": [{"tool"',
  '[{"a": 1}]',
])('the report %s makes the review incomplete', async (report) => {
  expect((await reported(report)).failures).toMatchObject([
    { message: expect.stringMatching(/^The report out\/lint\.log /) },
  ]);
});

test("a report of a test merge is about the head's changed lines only", async () => {
  const text = ['a.js:1: Theirs.', 'a.js:3: Old.', 'a.js:4: New.', 'b.js:1: Untouched.'].join('\n');
  const madeOn = snapshotOf({ 'a.js': 'theirs();\n\nold();\nadded();\n', 'b.js': 'b();\n' });
  const reports = { files: [{ name: 'lint', text }], madeOn };
  const result = await review(
    { ...settings(), 'a.js': 'old();\n', 'b.js': 'b();\n' },
    { 'a.js': 'old();\nadded();\n' },
    { reports },
  );
  expect(result.findings).toMatchObject([{ line: 2, message: 'New.' }]);
  expect(result.notes).toEqual([expect.stringContaining('changed lines count as new')]);
});
