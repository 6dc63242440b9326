import { createTwoFilesPatch } from 'diff';
import fc from 'fast-check';
import { applyEdits } from '../../src/engine/fix.ts';
import { detectFormat } from '../../src/review/tools/formats/detect-format.ts';
import { UnreadableOutput } from '../../src/review/tools/formats/diagnostic.ts';
import { readOutput } from '../../src/review/tools/formats/read-output.ts';
import { applyPatch, readUnifiedDiff } from '../../src/review/tools/formats/unified-diff.ts';
import { editsOf, piecesOf } from '../../src/review/tools/pieces.ts';
import { Positions } from '../../src/review/tools/positions.ts';

const runs = { seed: 17, numRuns: 300 };
const json = JSON.stringify;
const textOf = (...units: string[]) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength: 40, size: 'max' });
const code = textOf(
  'a',
  'B',
  ' ',
  '\t',
  '(',
  ';',
  '-',
  '+',
  '\\',
  'é',
  '漢',
  '😀',
  '\n',
  '\n',
  '\r\n',
);

const place = { line: 1, column: 2 };
const region = { startLine: 1, startColumn: 2, endLine: 2, endColumn: 3 };
const artifactLocation = { uri: 'a%20b.js', uriBaseId: 'A', index: 0 };
const diagnostic = {
  message: 'm',
  severity: 1,
  code: { value: 'r' },
  location: { path: 'a', range: { start: place } },
  suggestions: [{ range: { start: place, end: place }, text: 't' }],
};

const samples = {
  sarif: json({
    runs: [
      {
        tool: {
          driver: { name: 't', rules: [{ id: 'r', messageStrings: { m: { text: '{0}' } } }] },
        },
        originalUriBaseIds: { A: { uri: 'x/', uriBaseId: 'A' } },
        results: [
          {
            ruleIndex: 0,
            message: { id: 'm', arguments: ['a'] },
            locations: [{ physicalLocation: { artifactLocation, region } }],
            fixes: [
              {
                artifactChanges: [
                  {
                    artifactLocation,
                    replacements: [{ deletedRegion: { byteOffset: 1, byteLength: 2 } }],
                  },
                ],
              },
            ],
          },
        ],
      },
    ],
  }),
  rdjson: json({ source: { name: 't' }, diagnostics: [diagnostic] }),
  rdjsonl: `${json(diagnostic)}\n${json(diagnostic)}\n`,
  eslint: json([
    {
      filePath: 'a',
      messages: [
        { ruleId: 'r', severity: 2, message: 'm', ...place, fix: { range: [1, 2], text: 't' } },
      ],
    },
  ]),
  oxlint: json({
    diagnostics: [
      {
        message: 'm',
        code: 'a(b)',
        severity: 'error',
        filename: 'a',
        labels: [{ span: { offset: 1, length: 2 } }],
      },
    ],
    number_of_files: 1,
  }),
  checkstyle:
    '<?xml version="1.0"?><checkstyle><file name="a"><error line="1" column="2" message="&lt;m" source="r"/></file></checkstyle>',
  github: '::error file=a,line=1,col=2,endLine=2,endColumn=3,title=r::m%0A\n',
  text: 'a.js:1:2: warning: m [r]\n  more\n',
  diff: '--- a/a\n+++ b/a\n@@ -1,2 +1,2 @@\n a\n-b\n+c\n\\ No newline at end of file\n',
};

const oddValue = fc.constantFrom(
  '',
  'null',
  '-1',
  '0',
  '1e99',
  '1.5',
  '9007199254740991',
  '[]',
  '{}',
  '"__proto__"',
  '"constructor"',
  '"%"',
  '%',
  '\0',
  '\n',
  '😀',
);

/** Whole tokens are swapped, so that many results are still well-formed and reach the code behind the syntax. */
function damaged(sample: string) {
  const tokens = sample.match(/"[^"]*"|\w+|[^]/g)!;
  const swap = fc.tuple(fc.nat(tokens.length - 1), fc.oneof(oddValue, fc.constantFrom(...tokens)));
  return fc
    .array(swap, { minLength: 1, maxLength: 3 })
    .map((swaps) => Object.assign([...tokens], Object.fromEntries(swaps)).join(''));
}

describe.each(Object.entries(samples))('%s', (output: any, sample) => {
  test('is told by its content', async () => {
    expect(detectFormat(sample)).toBe(output);
    const { diagnostics, patches } = await readOutput(sample, { output });
    expect(diagnostics.length + patches.length).toBeGreaterThan(0);
  });

  test('when damaged is refused, or gives places inside the file', async () => {
    const property = fc.asyncProperty(damaged(sample), code, async (text, source) => {
      expect(Object.keys(samples)).toContain(detectFormat(text));
      const read = await readOutput(text, { output }).catch((error) => {
        expect(error).toBeInstanceOf(UnreadableOutput);
        return { diagnostics: [], patches: [] };
      });
      const positions = new Positions(source, Buffer.byteLength(source));
      for (const patch of read.patches)
        expect(applyPatch(source, patch) ?? '').toEqual(expect.any(String));
      for (const { region, fix = [], counting, message } of read.diagnostics) {
        expect(typeof message).toBe('string');
        const spans = [
          region ? positions.spanOf(region, counting) : [],
          positions.fixOf(fix, counting) ?? [],
        ].flat();
        for (const { start, end } of spans)
          expect(0 <= start && start <= end && end <= source.length).toBe(true);
      }
    });
    await fc.assert(property, runs);
  });
});

test.each(['sarif', 'rdjson', 'eslint', 'oxlint', 'checkstyle'])(
  '%s that is cut short is never read',
  async (output: any) => {
    for (let length = 0; length < samples[output].length; length++)
      await expect(readOutput(samples[output].slice(0, length), { output })).rejects.toThrow(
        UnreadableOutput,
      );
  },
);

test.each([
  ['bytes', (text: string) => Buffer.byteLength(text)],
  ['characters', (text: string) => [...text].length],
  ['utf-16', (text: string) => text.length],
])('a place counted in %s is found again', (unit: any, measure) => {
  const property = fc.property(code, code, fc.constantFrom('', '\ufeff'), (before, after, bom) => {
    const positions = new Positions(before + after, Buffer.byteLength(bom + before + after));
    const lines = (bom + before).split('\n');
    const regions = [
      { line: lines.length, column: measure(lines.at(-1)!) + 1 },
      { offset: measure(bom + before), length: 0 },
    ];
    for (const region of regions)
      expect(positions.fixOf([{ region, text: 'x' }], { unit, countsBom: true })).toEqual([
        { start: before.length, end: before.length, text: 'x' },
      ]);
  });
  fc.assert(property, runs);
});

test('a diff of two texts turns the first into the second', () => {
  const property = fc.property(code, code, fc.nat(3), (before, after, context) => {
    const [patch] = readUnifiedDiff(
      createTwoFilesPatch('a', 'a', before, after, '', '', { context }),
    );
    expect(patch ? applyPatch(before, patch) : before).toBe(after);
  });
  fc.assert(property, runs);
});

test('the pieces of a rewrite add up to it', () => {
  const property = fc.property(code, code, (before, after) => {
    expect(applyEdits(before, editsOf(piecesOf(before, after)))).toBe(after);
  });
  fc.assert(property, runs);
});
