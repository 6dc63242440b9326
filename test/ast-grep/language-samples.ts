export interface Sample {
  /** A pattern as text, or with its context. */
  pattern: string | object;
  fix: string;
  /** A fix that leaves the file broken. Markdown has none, as it accepts any text. */
  breaking?: string;
  /** A kind of node that the text has. */
  kind: string;
  /** `MATCH` stands for a line that the pattern matches. */
  file: string;
  matches: [string, string];
}

const inBraces = (head: string) => `${head} {\n  MATCH\n}\n`;
const call = (end = ''): Omit<Sample, 'kind' | 'file'> => ({
  pattern: `send($A, $$$REST)${end}`,
  fix: `post($$$REST, $A)${end}`,
  breaking: 'post($A, ((',
  matches: [`send("é😀", 1, size)${end}`, `send(pick(a), 2)${end}`],
});

/** By the file's extension. */
export const samples: Record<string, Sample> = {
  c: {
    ...call(';'),
    kind: 'call_expression',
    file: `#include <a.h>\n${inBraces('void run(void)')}`,
  },
  cpp: {
    ...call(';'),
    kind: 'call_expression',
    file: inBraces('template <class T> void run(T a)'),
  },
  cs: {
    ...call(),
    kind: 'invocation_expression',
    file: 'class A {\n void Run() {\n  MATCH\n }\n}\n',
    matches: call(';').matches,
  },
  ex: { ...call(), kind: 'call', file: 'def run do\n  MATCH\nend\n' },
  go: { ...call(), kind: 'call_expression', file: `package main\n${inBraces('func run()')}` },
  java: {
    ...call(),
    kind: 'method_invocation',
    file: 'class A {\n void run() {\n  MATCH\n }\n}\n',
    matches: call(';').matches,
  },
  kt: { ...call(), kind: 'value_argument', file: inBraces('fun run()') },
  lua: { ...call(), kind: 'function_call', file: 'local function run()\n  MATCH\nend\n' },
  php: {
    ...call(),
    kind: 'function_call_expression',
    file: `<?php\n${inBraces('function run($a)')}`,
    matches: ['send("é😀", $a);', 'send($a->b, 2);'],
  },
  py: { ...call(), kind: 'call', file: 'def run():\n  MATCH\n' },
  rb: { ...call(), kind: 'call', file: 'def run\n  MATCH\nend\n' },
  rs: {
    ...call(),
    kind: 'call_expression',
    file: inBraces("fn run<'a>()"),
    matches: call(';').matches,
  },
  scala: { ...call(), kind: 'call_expression', file: inBraces('object A') },
  sol: {
    ...call(),
    pattern: { context: 'function f() { send($A, $$$REST); }', selector: 'call_expression' },
    kind: 'call_argument',
    file: inBraces('function run()'),
    matches: ['send(unicode"é😀", 1);', 'send(pick(a), 2);'],
  },
  swift: { ...call(), kind: 'value_argument', file: inBraces('func run()') },
  sh: {
    pattern: 'curl -k $$$ARGS',
    fix: 'curl $$$ARGS',
    breaking: 'if curl',
    kind: 'command',
    file: inBraces('run()'),
    matches: ['curl -k "é😀" "$URL"', 'curl -k b | wc'],
  },
  css: {
    pattern: { context: 'a { color: $C; }', selector: 'declaration' },
    fix: 'fill: $C;',
    breaking: 'fill: {(;',
    kind: 'declaration',
    file: inBraces('.a::after, [b="é😀"]'),
    matches: ['color: red;', 'color: var(--a);'],
  },
  html: {
    pattern: '<b>$$$A</b>',
    fix: '<strong>$$$A</strong>',
    breaking: '<strong <>',
    kind: 'start_tag',
    file: '<div>\n  MATCH\n</div>\n',
    matches: ['<b>é😀</b>', '<b><i>a</i> b</b>'],
  },
  json: {
    pattern: { context: '{"old": "$V"}', selector: 'pair' },
    fix: '"new": "$V"',
    breaking: '"new" "$V"',
    kind: 'pair',
    file: '[\n  MATCH\n  {}\n]\n',
    matches: ['{"old": "é😀"},', '{"a": {"old": "b"}},'],
  },
  md: {
    pattern: '# $TITLE',
    fix: '## $TITLE',
    kind: 'atx_heading',
    file: 'Text.\n\nMATCH\n',
    matches: ['# é😀', '# Two words'],
  },
  nix: {
    pattern: 'fetch $A',
    fix: 'get $A',
    breaking: '(get',
    kind: 'apply_expression',
    file: '[\n  MATCH\n]\n',
    matches: ['(fetch "é😀")', '(fetch { a = 1; })'],
  },
  tf: {
    pattern: { context: 'a = send($A, $$$REST)', selector: 'function_call' },
    fix: 'post($A)',
    breaking: 'post((',
    kind: 'attribute',
    file: inBraces('locals'),
    matches: ['a = send("é😀", 1)', 'b = send(var.a, 2)'],
  },
  yml: {
    pattern: 'image: $I',
    fix: 'from: $I',
    breaking: 'from: [$I',
    kind: 'block_mapping_pair',
    file: 'jobs:\n  MATCH\n',
    matches: ['- image: "é😀"', '- image: node'],
  },
};

/** The file, with some lines in the place of `MATCH`. */
export function textOf({ file }: Sample, lines: string[]): string {
  return file.replace(/^( *)MATCH$/m, (_, indent) => lines.map((line) => indent + line).join('\n'));
}
