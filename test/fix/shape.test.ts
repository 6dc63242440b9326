import { lines } from '../support/project-files.ts';
import { fixed, replace, swap } from './fixing.ts';

const isEmpty = swap('isEmpty($X)', '$X.length === 0');
const double = swap('double($X)', '$X * 2');
const noDebugger = swap('debugger;', '');
const reshaped = 'left: it would change how the code around it is read';

describe('parentheses, where they are needed and nowhere else', () => {
  test.each([
    [isEmpty, 'if (!isEmpty(a)) go();', 'if (!(a.length === 0)) go();'],
    [isEmpty, 'if (isEmpty(a.b) && c) go();', 'if (a.b.length === 0 && c) go();'],
    [isEmpty, 'x = isEmpty(a || b);', 'x = (a || b).length === 0;'],
    [isEmpty, 'x = isEmpty(await a);', 'x = (await a).length === 0;'],
    [isEmpty, 'x = isEmpty(a as B);', 'x = (a as B).length === 0;'],
    [double, 'x = double(a + 1);', 'x = (a + 1) * 2;'],
    [double, 'x = double(a * b) + 1;', 'x = a * b * 2 + 1;'],
    [double, 'x = 8 / double(a + 1);', 'x = 8 / ((a + 1) * 2);'],
    [double, 'x = double(double(a - 1));', 'x = (a - 1) * 2 * 2;'],
    [double, 'x = double((a + 1));', 'x = (a + 1) * 2;'],
    [swap('add($A, $B)', '$A + $B'), 'x = add(a + b, c ? d : e);', 'x = a + b + (c ? d : e);'],
    [swap('neg($A)', '-$A'), 'x = neg(-a);', 'x = -(-a);'],
    [swap('str($A)', '$A.toString()'), 'x = str(1);', 'x = (1).toString();'],
    [swap('Math.pow($A, $B)', '$A ** $B'), 'x = Math.pow(-a, 2);', 'x = (-a) ** 2;'],
    [swap('or($A, $B)', '$A ?? $B'), 'x = or(a || b, c);', 'x = (a || b) ?? c;'],
    [swap('box($A)', '{ value: $A }'), 'f(() => box(a));', 'f(() => ({ value: a }));'],
    [swap('lazy($A)', '() => $A'), 'f(lazy({ a }));', 'f(() => ({ a }));'],
    [swap('last($A, $B)', '$A, $B'), 'f(last(a, b));', 'f((a, b));'],
    [swap('make($C)', 'new $C()'), 'x = make(pick());', 'x = new (pick())();'],
    [swap('make($C)', 'new $C'), 'x = make(Map(1));', 'x = new Map(1);'],
    [swap('own($C)', 'this.$C'), 'x = own(go(1));', 'x = this.go(1);'],
    [swap('call($F)', '$F()'), 'call(function () {});', '(function () {})();'],
    [swap('name($A)', "'$A'"), 'x = name(a + b);', "x = 'a + b';"],
    [replace('Array<(.*)>', '$1[]'), 'let a: Array<A | B>;', 'let a: (A | B)[];'],
    [replace('double\\((.*?)\\)', '$1 * 2'), 'x = double(a + 1);', 'x = (a + 1) * 2;'],
    [
      replace('(?<!await )fetch\\(', 'await fetch('),
      'export const x = fetch(u).ok;',
      'export const x = (await fetch(u)).ok;',
    ],
    [replace('(?<!new )Date', 'new Date'), 'x = Date(1);', 'x = new Date(1);'],
    [replace("'old'", "'a', 'b'"), "x = ['old'];", "x = ['a', 'b'];"],
    [replace('\\.only', ''), 'it.only("a", f);', 'it("a", f);'],
    [replace('colour', 'color'), 'f("a colour"); // colour', 'f("a color"); // color'],
  ])('%j on %s', async (rule, code, expected) => {
    expect(await fixed(rule, code)).toBe(expected);
  });

  test('a capture that spans lines in a CRLF file', async () => {
    const rule = swap('double($X)', 'Number(\n  $X * 2,\n)');
    expect(await fixed(rule, 'x = double(a +\r\n  1);\r\n')).toBe(
      'x = Number(\r\n  (a +\r\n    1) * 2,\r\n);\r\n',
    );
  });
});

describe('the next statement keeps its place', () => {
  const both = swap('both();', 'one(); two();');
  test.each([
    [noDebugger, 'if (debug) debugger;\ncharge(order);', 'if (debug) {}\ncharge(order);'],
    [noDebugger, 'if (a) debugger;\nelse b();', 'if (a) {}\nelse b();'],
    [noDebugger, 'while (a()) debugger;\nb();', 'while (a()) {}\nb();'],
    [noDebugger, 'a();\ndebugger;\nb();', 'a();\n\nb();'],
    [noDebugger, 'x = a\ndebugger;\n[b] = c', 'x = a\n;\n[b] = c'],
    [
      noDebugger,
      'switch (a) { case 1: b(); /* c */ debugger; case 2: }',
      'switch (a) { case 1: b(); /* c */  case 2: }',
    ],
    [swap('trace($$$)', ''), 'if (a) trace(1)\nb()', 'if (a) {}\nb()'],
    [swap('trace($$$)', ''), 'if (a) trace(1);\nb(); trace(2);', 'if (a) {}\nb(); '],
    [replace('^go', 'alert();\n go'), 'go(1);', 'alert();\n go(1);'],
    [replace('debugger;', ''), 'if (debug) debugger;\ncharge();', 'if (debug) {}\ncharge();'],
    [both, 'if (a) both();\nb();', 'if (a) { one(); two(); }\nb();'],
    [both, 'if (a) { both(); }', 'if (a) { one(); two(); }'],
    [
      swap('both()', 'one();\ntwo()'),
      'if (a) both();\nelse b();',
      'if (a) {\n  one();\n  two();\n}\nelse b();',
    ],
    [
      swap('$A && $B();', 'if ($A) $B();'),
      'if (x) a && b();\nelse c();',
      'if (x) { if (a) b(); }\nelse c();',
    ],
    [swap('each($A)', '[...$A].sort()'), 'go()\neach(a)', 'go()\n;[...a].sort()'],
    [swap('str($A)', '$A.trim()'), 'go()\nstr(a + b)', 'go()\n;(a + b).trim()'],
    [replace('debugger;', '// debugger;'), 'debugger; charge();', reshaped],
    [replace('^let a', 'alert();\nvar a'), 'let a = 1;', 'alert();\nvar a = 1;'],
    [swap('function $F() {}', ''), 'export function a() {}\nconst b = 1;', reshaped],
  ])('%j on %j', async (rule, code, expected) => {
    expect(await fixed(rule, code)).toBe(expected);
  });

  test('among many statements', async () => {
    const around = (middle: string) =>
      lines('a();', 'b();', 'c();', middle, 'd();', 'e();', 'f();');
    expect(await fixed(noDebugger, around(`{\n${around('if (x) debugger;')}}`))).toBe(
      around(`{\n${around('if (x) {}')}}`),
    );
  });
});

describe('nothing that the pattern passed over is lost', () => {
  const inDevelopment = "if (process.env.NODE_ENV === 'development')";
  const toArrow = swap('function $F($$$P) { $$$B }', 'const $F = ($$$P) => { $$$B };');
  const toImport = swap('const $A = require($B)', 'import $A from $B;');
  test.each([
    [
      swap(`${inDevelopment} { $$$B }`, ''),
      `${inDevelopment} { a(); } else { b(); }`,
      '`else { b(); }`',
    ],
    [swap('if ($_) { $$$ }', 'skip();'), 'if (a) { b(); } else c();', '`else c()`'],
    [
      swap('try { $$$A } catch ($E) { $$$ }', '$$$A'),
      'try { a(); } catch (e) {} finally { b(); }',
      '`finally { b(); }`',
    ],
    [toImport, "const fs = require('fs'), limit = 5;", '`limit = 5`'],
    [
      {
        rule: { kind: 'lexical_declaration', has: { has: { field: 'name', pattern: '$A' } } },
        fix: 'var $A;',
      },
      'let a: Files;',
      '`: Files`',
    ],
    [toArrow, 'async function f() { return async () => 1; }', '`async`'],
    [swap('fetch($U)', 'fetch($U, {})'), 'fetch(/* cached */ url);', '`/* cached */`'],
    [
      { rule: { any: [{ pattern: 'if (DEV) $B' }, { pattern: 'if (TEST) $B' }] }, fix: '' },
      'if (TEST) a(); else b();',
      '`else b()`',
    ],
    [
      { rule: { kind: 'if_statement', has: { regex: '^.DEV.$' } }, fix: '' },
      'if (DEV) a(); else b();',
      '`else b();`',
    ],
    [replace('trace\\(.*\\);', ''), 'trace(a); charge(b);', '`charge(b);`'],
    [replace('fetch\\((\\w+) .*\\)', 'fetch($1)'), 'fetch(url /* cached */);', '`/* cached */`'],
  ])('%j on %s', async (rule, code, dropped) => {
    expect(await fixed(rule, code)).toBe(`left: it would drop ${dropped}`);
  });

  test.each([
    [toArrow, 'export function f(a) { return a; }', 'export const f = (a) => { return a; };'],
    [swap('trace($$$)', ''), 'trace(a, /* b */ c)\n', '\n'],
    [swap('old($A, $$$)', 'fresh($A)'), 'old(a, b, c);', 'fresh(a);'],
    [swap('$A === $A', 'true'), 'x = a.b === a.b;', 'x = true;'],
    [
      swap('old($$$A)', 'fresh($$$A)'),
      'old(a /* b */, c /* d */);',
      'fresh(a /* b */, c /* d */);',
    ],
  ])('%j still fixes %s', async (rule, code, expected) => {
    expect(await fixed(rule, code)).toBe(expected);
  });

  test('a capture with an effect is not run twice', async () => {
    const square = swap('square($X)', '$X * $X');
    expect(await fixed(square, 'x = square(next());')).toBe(
      'left: it would run `next()` more than once',
    );
    expect(await fixed(square, 'x = square(a - 1);')).toBe('x = (a - 1) * (a - 1);');
  });
});

describe('layout', () => {
  const inBlock = (...code: string[]) => lines('if (a) {', ...code.map((line) => `  ${line}`), '}');
  const call = (open: string, close = ');') => inBlock(open, '  one,', '  two,', close);
  test.each([
    ['fresh($$$A)', call('old('), call('fresh(')],
    [
      'fresh(0, $$$A, 9)',
      call('old('),
      inBlock('fresh(', '  0,', '  one,', '  two,', '  9,', ');'),
    ],
    ['fresh([$$$A])', call('old('), call('fresh([', ']);')],
    ['fresh(\n  $$$A,\n)', call('old('), call('fresh(')],
    ['fresh($$$A)', inBlock('old(', '  one', ');'), inBlock('fresh(', '  one', ');')],
    [
      'fresh($$$A, 9)',
      inBlock('old(', '  one, // why', ');'),
      inBlock('fresh(', '  one, // why', '  9,', ');'),
    ],
    [
      'fresh($$$A)',
      inBlock('old(', '  // why', '  `a\nb`,', ');'),
      inBlock('fresh(', '  // why', '  `a\nb`,', ');'),
    ],
    ['fresh($$$A)', inBlock('old(a, {', '  b,', '});'), inBlock('fresh(a, {', '  b,', '});')],
    ['fresh($$$A)', 'old(a // why\n);', 'fresh(a // why\n);'],
    ['fresh(0, $$$A)', 'old();', 'fresh(0);'],
    ['fresh($$$A, 9)', 'old();', 'fresh(9);'],
    ['fresh($$$A, 9)', 'old(a,);', 'fresh(a, 9);'],
  ])('%j on %j', async (template, code, expected) => {
    expect(await fixed(swap('old($$$A)', template), code)).toBe(expected);
  });

  test.each([
    [
      swap('old($A, $B)', 'fresh($B, $A)'),
      call('old('),
      inBlock('fresh(', '  two,', '  one,', ');'),
    ],
    [swap('Boolean($A)', '!!($A)'), 'x = Boolean(\n\ta && b,\n);', 'x = !!(\n\ta && b\n);'],
    [
      swap('$A.filter($F)[0]', '$A.find($F)'),
      inBlock('list', '  .map(f)', '  .filter(g)[0];'),
      inBlock('list', '  .map(f)', '  .find(g);'),
    ],
    [
      swap('$A || $B', '$A ?? $B'),
      inBlock('x = one ||', '  two;'),
      inBlock('x = one ??', '  two;'),
    ],
    [
      swap('if (DEV) { $$$B }', 'if (TEST) { $$$B }'),
      inBlock('if (DEV) {', '  a(); // b', '}'),
      inBlock('if (TEST) {', '  a(); // b', '}'),
    ],
    [
      swap('<b>$$$A</b>', '<i>$$$A</i>'),
      inBlock('x = <b>', '  {a}', '</b>;'),
      inBlock('x = <i>', '  {a}', '</i>;'),
    ],
  ])('%j on %j', async (rule, code, expected) => {
    expect(await fixed(rule, code, 'a.tsx')).toBe(expected);
  });
});
