import { Linter } from 'eslint';
import { commentsOf } from '../../src/engine/comments.ts';
import { SourceFile } from '../../src/engine/source-file.ts';
import { syntaxTreeOf } from '../../src/rules/syntax/parse.ts';
import { found, grepRules, review } from '../support/in-memory.ts';

const fileOf = (path, text) => new SourceFile({ path, text, size: 0, side: 'head' });
const comments = (file) => commentsOf(file).map(({ start, end }) => file.text.slice(start, end));

test.each([
  ['Dockerfile', 'RUN rm -rf /var/cache/* --force\n# a', ['# a']],
  ['ci/Dockerfile.dev', 'COPY src/* /app/ // x\n# a', ['# a']],
  ['Makefile', 'clean:\n\trm -rf build/* -- x # a', ['# a']],
  ['.gitignore', 'dist/*\n# a\n**/x', ['# a']],
  ['nginx.conf', 'include /etc/*.conf;\nrun --flag /*\n# a', ['# a']],
  ['a.sh', 'echo $# ${#a} \\" # a\ncat <<EOF # b\n# text\nEOF\n# c', ['# a', '# b', '# c']],
  ['a.rb', 'x = <<~SQL\n  # text\n  SQL\n=begin\na\n=end\n', ['=begin\na\n=end']],
  [
    'a.rs',
    'fn f<\'a>() {} // it\'s\nr#"" /*"#; /* a /* b */ c */',
    ["// it's", '/* a /* b */ c */'],
  ],
  ['a.cpp', 'R"(\n/*)"; \'"\'; // "a"', ['// "a"']],
  ['a.cs', 'var a = @"c:\\"; // "a"', ['// "a"']],
  ['a.go', 'var a = `\n/*` // a\r\n', ['// a']],
  ['a.lua', 'x = [[ -- text ]] --[[ a\nb ]] y = "/*" -- c', ['--[[ a\nb ]]', '-- c']],
  ['a.hs', "f' = a /* b {- a {- b -} -} -- c", ['{- a {- b -} -}', '-- c']],
  ['a.php', '<?php #[Attribute]\n$a = 1; # a', ['# a']],
  ['a.tf', 'a = "x/*" # a\nb = <<EOT\n/*\nEOT\n// b', ['# a', '// b']],
  ['a.css', 'a { background: url(//cdn/*.png) } /* a */', ['/* a */']],
  ['a.md', '~~~\n<!-- text -->\n~~~\nsrc/* <!-- a -->', ['<!-- a -->']],
  ['a.html', '<p title="<!--">src/* // text</p><script>x // a</script> b', ['// a']],
  ['a.html', '<script type="text/template">/* text</script><!-- a -->', ['<!-- a -->']],
  [
    'a.vue',
    '<script>\nget(`${base}/*`); // a\n</script>\n<style>/* b */</style>',
    ['// a', '/* b */'],
  ],
  ['a.svelte', '<p>/* text</p>{@html `<script>/*`}<a on:x={() => {\n// a\n}}>', ['// a']],
  ['a.astro', '---\nglob("./*"); // a\n---\n<p>It\'s {/* b */}</p>', ['// a', '/* b */']],
])('the comments of %s: %j', (path, text, expected) => {
  expect(comments(fileOf(path, text))).toEqual(expected);
});

test.each([
  ['a.tsx', 'const f = <T,>(xs: T[]) => xs[0];\n// a'],
  ['a.tsx', 'const f = <T extends object>(x: T) => x;\n// a'],
  ['a.tsx', 'type F = <T>(x: T) => T;\n// a'],
  ['a.tsx', 'let f: new <T>(x: T) => void\n// a\n'],
  ['a.tsx', '<List<Row> a="//">// text</List>; // a'],
  ['a.ts', 'const half = total! / 2; // a'],
  ['a.ts', 'function f(): void {}\n/[/*]/.test(x); // a'],
  ['a.js', 'x = `${y}/*` + /\\/*/; // a'],
])('a script has the same comments with a tree and without: %s %j', (path, text) => {
  const parsed = fileOf(path, text);
  parsed.derive(syntaxTreeOf);
  expect(comments(parsed)).toEqual(['// a']);
  expect(comments(fileOf(path, text))).toEqual(['// a']);
});

test('a glob hides nothing from a rule that skips comments', async () => {
  const report = await review(grepRules({ one: { pattern: 'ONE', skipComments: true } }), {
    Dockerfile: 'RUN rm -rf /var/cache/*\n# ONE\nRUN ONE\n',
    'a.vue': '<script>\nget(`${base}/*`); // ONE\nONE;\n</script>\n',
  });
  expect(found(report).sort()).toEqual(['Dockerfile:3 one', 'a.vue:3 one']);
});

test("ESLint's comments hide just what they hide from ESLint", async () => {
  const texts = [
    '// eslint-disable\neval(a);',
    '// eslint-disable no-eval\neval(a);',
    '/* eslint-disable */\neval(a);\n/* eslint-enable no-eval */\neval(b);',
    '/* eslint-disable */\n// eslint-enable\neval(a);',
    '/* eslint-disable no-eval, no-var */\n/* eslint-enable no-var */\neval(a);',
    '/* eslint-disable\n no-var,\n no-new */\neval(a);',
    '/*\n eslint-disable no-var,\n "no-eval" -- why */\neval(a);',
    '/** eslint-disable */\neval(a);',
    '/*\n * eslint-disable\n */\neval(a);',
    'eval(a); /* eslint-disable */',
    '/*eslint-disable*/ eval(a);\n/* eslint-enable */ eval(b);',
    'eval(a); // TODO // eslint-disable-line',
    'eval(a); // ESLINT-DISABLE-LINE',
    'eval(a); // eslint-disable-line no-eval because',
    'eval(a); /* eslint-disable-line\n */',
    '/* eslint-disable-next-line\n no-eval */\neval(a);',
  ];
  const files = Object.fromEntries(texts.map((text, index) => [`a${index}.js`, text]));
  const expected = Object.entries(files).flatMap(([path, text]) =>
    new Linter()
      .verify(text, { rules: { 'no-eval': 2 } })
      .filter(({ ruleId }) => ruleId === 'no-eval')
      .map(({ line }) => `${path}:${line} security/eval-usage`),
  );
  expect(expected).toHaveLength(12);
  expect(found(await review({}, files)).sort()).toEqual(expected.sort());
});
