import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { compileSync } from '@mdx-js/mdx';
import { transformSync, stop as stopEsbuild } from 'esbuild';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { parse as parseHtml, serialize } from 'parse5';
import { parseAllDocuments } from 'yaml';
import { languageTable } from '../../src/engine/language-table.ts';
import { findingComment } from '../../src/report/pull-request/comment.ts';
import { found, grepRules, review } from '../support/in-memory.ts';

afterAll(() => stopEsbuild());

const require = createRequire(import.meta.url);
const rules = grepRules(
  { one: { pattern: 'ONE' }, '@acme/no_two': { pattern: 'TWO' } },
  { suppressions: 'require-reason' },
);

/** Does what each comment says, as GitHub shows it, and nothing more. */
async function followAdvice(path: string, text: string, files = rules) {
  const report = await review(files, { [path]: text });
  expect(report.findings).not.toEqual([]);
  const advice = report.findings.map((finding) => {
    const comment = findingComment(finding, report, { offersCommand: false });
    const shown = micromark(comment, { allowDangerousHtml: true });
    expect(shown).toContain('/ignore REASON');
    const [, code, line] = /put <code>(.*)<\/code> above line (\d+)/.exec(shown) ?? [];
    return { line: Number(line), code: code?.replaceAll('&lt;', '<').replaceAll('&gt;', '>') };
  });
  if (advice.some(({ code }) => !code)) return undefined;
  const lines = text.split('\n');
  for (const { line, code } of advice.sort((a, b) => b.line - a.line))
    lines.splice(line - 1, 0, /^[ \t]*/.exec(lines[line - 1])![0] + code);
  const edited = lines.join('\n');
  const after = await review(files, { [path]: edited });
  expect([edited, found(after), after.notes]).toEqual([edited, [], []]);
  return edited;
}

const run =
  (command: string, ...args: string[]) =>
  (input: string) =>
    execFileSync(command, args, { input, encoding: 'utf8' });
/** A browser shows no comment, and any run of spaces as one. */
const shown = (html: string) =>
  html
    .replace(/<!--.*?-->/g, '')
    .replace(/<(pre|textarea|title)>[^]*?<\/\1>|\s+/g, (all, tag) => (tag ? all : ' '))
    .trim();
const script = (code: string) =>
  transformSync(code, { loader: 'tsx', minifyWhitespace: true, jsx: 'automatic' }).code;
const styles = (code: string) => transformSync(code, { loader: 'css', minify: true }).code;

/** By extension: what a file does, according to its real compiler or interpreter. */
const meanings: Record<string, (text: string) => unknown> = {
  ts: script,
  tsx: script,
  css: styles,
  py: run('python3', '-c', 'import ast, sys; print(ast.dump(ast.parse(sys.stdin.read())))'),
  sh: run('bash'),
  yml: (text) => parseAllDocuments(text).map((document) => [document.errors, document.toJS()]),
  md: (text) =>
    shown(
      micromark(text, {
        allowDangerousHtml: true,
        extensions: [gfm()],
        htmlExtensions: [gfmHtml()],
      }),
    ),
  mdx: (text) => script(String(compileSync(text))).replace(/"\\n",/g, ''),
  html: (text) =>
    shown(
      serialize(parseHtml(text)).replace(/(?<=<(script|style)>)[^]*?(?=<\/\1>)/g, (code, tag) =>
        tag === 'script' ? script(code) : styles(code),
      ),
    ),
  vue: (text) => {
    const [, template] = /<template>([^]*)<\/template>/.exec(text)!;
    const { code } = require('@vue/compiler-dom').compile(template, { comments: false });
    return [code, script(/<script>([^]*)<\/script>/.exec(text)?.[1] ?? '')];
  },
  svelte: (text) =>
    script(require('svelte/compiler').compile(text, { generate: 'server' }).js.code).replace(
      /(?:\\n|\s)+/g,
      ' ',
    ),
};

test.each([
  ['a.ts', 'f(ONE, TWO);\nf(ONE, ONE);\n'],
  ['a.ts', 'const sql = `\n  ONE\n  ${f(\n    TWO,\n  )}\n  ONE`;\n'],
  ['a.ts', "const text = 'a\\\nONE';\n/*\n * TWO\n */\n"],
  ['a.ts', '#!/usr/bin/env node\r\nf(ONE);\r\n'],
  ['a.tsx', 'f(\n  <p>\n    <b>{ONE}</b>\n    Some words\n    and TWO\n<i>ONE</i>\n  </p>,\n);\n'],
  [
    'a.tsx',
    'f(\n  <p\n    id={ONE}\n    title="a\n    TWO"\n  >\n    {list.map(() => (\n      <b>ONE</b>\n    ))}\n  </p>,\n);\n',
  ],
  ['a.tsx', 'const id = <T,>(x: T) => x;\nf(\n  <p>\n    ONE\n  </p>,\n  TWO,\n);\n'],
  ['a.css', 'a {\n  color: ONE;\n  /* a\n  TWO */\n}\n'],
  [
    'a.py',
    '#!/usr/bin/python\ndef f():\n    """Says\n    ONE"""\n    return 1 + \\\n        TWO\n',
  ],
  [
    'a.sh',
    'cat <<EOF\nONE\nEOF\ncat <<eof\nONE\neof\necho "a\nTWO"\necho \'b\nONE\'\necho a \\\n  TWO\n',
  ],
  [
    'a.yml',
    'a: ONE\nb:\n  - run: |\n      first\n\n      TWO\n    c: ONE\n  - "x\n    ONE"\nd: long\n  TWO\ne:\n  plain\n  ONE\n',
  ],
  [
    'a.md',
    '# Title\nSome\nONE\n\n- a\n\n- TWO\n\n| a |\n| - |\n| ONE |\n\n```\nx\n\nTWO\n```\n\nText\n\n    ONE\n',
  ],
  [
    'a.mdx',
    "import { ONE } from 'a';\n\nSome\nTWO\n\n<Note\n  a={ONE}\n>\n  TWO\n</Note>\n\n```\nONE\n```\n",
  ],
  [
    'a.html',
    '<!doctype html>\n<title>\nONE</title>\n<p\n  id="TWO">\n  a\n  ONE\n</p>\n<pre>\na\n<b>TWO</b></pre>\n<textarea>\nONE</textarea>\n',
  ],
  [
    'a.html',
    '<script>f(ONE);\nf(`\nTWO`);\nf(ONE);\n</script>\n<style>\n.TWO { top: 0 }\n</style>\n<script type="application/json">\n"ONE"\n</script>\n',
  ],
  [
    'a.vue',
    '<template>\n  <p v-if="a">ONE</p>\n  <p v-else\n    :id="TWO">\n    a\n    ONE {{\n      TWO\n    }}\n  </p>\n</template>\n<script>\nf(ONE);\n</script>\n',
  ],
  [
    'a.svelte',
    '<script>\n  let a = ONE;\n</script>\n{#if a}\n  <p\n    onclick={() => a > 1 &&\n      TWO}>\n    a\n    ONE\n  </p>\n{/if}\n',
  ],
])('following the advice in %s passes, and changes nothing: %j', async (path, text) => {
  const meaning = meanings[path.split('.')[1]];
  expect(meaning((await followAdvice(path, text))!)).toEqual(meaning(text));
});

const directive = 'hunkwise-ignore-next-line one';
test.each([
  ['a.ts', '// @ts-expect-error\nONE;\n', `// ${directive} -- reason\n// @ts-expect-error\nONE;\n`],
  [
    'a.astro',
    '---\nONE;\n---\n<p>ONE</p>\n',
    `---\n// ${directive} -- reason\nONE;\n---\n{/* ${directive} -- reason */}\n<p>ONE</p>\n`,
  ],
  ['a.xml', '<a>\n<b>\nONE</b></a>\n', `<a>\n<!-- ${directive}: reason -->\n<b>\nONE</b></a>\n`],
  [
    'a.php',
    '<?php\n$a = "\nONE"; ?>\n<p>ONE</p>\n',
    `<?php\n// ${directive} -- reason\n$a = "\nONE"; ?>\n<?php /* ${directive} -- reason */ ?>\n<p>ONE</p>\n`,
  ],
  ['a.go', 'var a = `\nONE`\n', `// ${directive} -- reason\nvar a = \`\nONE\`\n`],
  ['a.rb', 'a = %w[\nONE\n]\n', `# ${directive} -- reason\na = %w[\nONE\n]\n`],
  ['a.sql', "SELECT 'a\nONE';\n", `-- ${directive} -- reason\nSELECT 'a\nONE';\n`],
  ['Makefile', 'all:\n\tONE\n', `# ${directive} -- reason\nall:\n\tONE\n`],
  ['Dockerfile', 'RUN a \\\n  ONE\n', `# ${directive} -- reason\nRUN a \\\n  ONE\n`],
])('in %s the comment stays out of what is data or output', async (path, text, edited) => {
  expect(await followAdvice(path, text)).toBe(edited);
});

test('every language with comments has advice that works, for a line and for a file', async () => {
  const wanting = grepRules({ header: { type: 'file-contains', pattern: 'Copyright' } });
  for (const { extensions } of languageTable.filter(({ forbidsComments }) => !forbidsComments))
    for (const files of [rules, wanting])
      expect([extensions[0], await followAdvice(`a${extensions[0]}`, '<ONE/>\n', files)]).toEqual([
        extensions[0],
        expect.stringContaining('hunkwise-ignore'),
      ]);
});

test.each([
  ['a.json', '[\n"ONE"]\n'],
  ['a.csv', 'a\nONE\n'],
  ['a.sh', '#!/bin/ONE\n'],
  ['a.md', '---\ntitle: ONE\n---\n'],
])('where no comment would work in %s, the advice is /ignore alone', async (path, text) => {
  expect(await followAdvice(path, text)).toBeUndefined();
});

test.each([
  ['a.ts', '// hunkwise-ignore-next-line one\nf(`\nONE`);\nONE;\n', 4],
  ['a.yml', 'a: |\n  # hunkwise-ignore-next-line one\n  ONE\n  ONE\n', 4],
  ['a.md', '<!-- hunkwise-ignore-next-line one -->\nONE\n\nONE\n', 4],
  ['a.txt', '# hunkwise-ignore-next-line one\nONE\nONE\n', 3],
])('a directive in %s reaches no further than it must', async (path, text, line) => {
  const report = await review(grepRules({ one: { pattern: 'ONE' } }), { [path]: text });
  expect(found(report)).toEqual([`${path}:${line} one`]);
});

test.each([
  [
    '// hunkwise-ignore-next-line onr -- why\nONE;',
    'names "onr", which is no rule. Did you mean "one"?',
  ],
  ['// hunkwise-ignore-next-line because it is fine\nONE;', 'Put " -- " before a reason.'],
  ['// hunkwise-ignore-next-line one -- why\nfine;', 'covers no finding. Move it, or remove it.'],
  ['// hunkwise-ignore one -- why\nONE;', 'Did you mean "hunkwise-ignore-next-line"?'],
  ['TWO; // hunkwise-ignore one -- why', 'covers no finding. Did you mean "@acme/no_two"?'],
])(
  'a directive that does nothing is named, and not listed as a suppression: %j',
  async (text, fault) => {
    const { notes, suppressionsAdded } = await review(rules, { 'a.ts': text });
    expect(notes).toEqual([expect.stringMatching(/^a\.ts:1: hunkwise-ignore/)]);
    expect(notes[0]).toContain(fault);
    expect(suppressionsAdded).toEqual([]);
  },
);

test('a directive works in the form that reports print', async () => {
  const report = await review(rules, {
    'a.ts': '// hunkwise-ignore-next-line one: see: a -- b\nONE;',
  });
  expect(found(report)).toEqual([]);
  expect(report.suppressionsAdded).toMatchObject([{ ruleIds: ['one'], reason: 'see: a -- b' }]);
});
