import fc from 'fast-check';

/** Code, and how tightly it binds. */
interface Expression {
  code: string;
  precedence: number;
}

const binaryPrecedence = {
  '??': 3,
  '||': 4,
  '&&': 5,
  '|': 6,
  '===': 9,
  '<': 10,
  '+': 12,
  '-': 12,
  '*': 13,
  '%': 13,
  '**': 14,
};
const assignment = 2;
const unary = 15;
const primary = 18;

const atom = (code: string): Expression => ({ code, precedence: primary });
const atLeast = (least: number, { code, precedence }: Expression) =>
  precedence >= least ? code : `(${code})`;

function binary([operator, left, right]: [string, Expression, Expression]): Expression {
  const precedence = binaryPrecedence[operator];
  const least = { '??': [6, 6], '**': [unary + 1, precedence] }[operator] ?? [
    precedence,
    precedence + 1,
  ];
  return { code: `${atLeast(least[0], left)} ${operator} ${atLeast(least[1], right)}`, precedence };
}

/** Expressions with no effect, and with only the parentheses that they need. */
function expressions(leaves: string[], calls: boolean): fc.Arbitrary<Expression> {
  return fc.letrec<{ any: Expression }>((tie) => {
    const inner = tie('any');
    const call = fc
      .tuple(fc.constantFrom('first', 'second'), inner, inner, fc.boolean())
      .map(([name, a, b, isWrapped]) => {
        const items = [a, b].map((each) => atLeast(assignment, each));
        return atom(
          isWrapped ? `${name}(\n  ${items.join(',\n  ')},\n)` : `${name}(${items.join(', ')})`,
        );
      });
    const forms = [
      fc.constantFrom(...leaves).map(atom),
      fc.tuple(fc.constantFrom(...Object.keys(binaryPrecedence)), inner, inner).map(binary),
      fc.tuple(fc.constantFrom('!', '-', 'typeof '), inner).map(([operator, each]) => ({
        code: operator + atLeast(operator === '-' ? unary + 1 : unary, each),
        precedence: unary,
      })),
      fc.tuple(inner, inner, inner).map(([test, yes, no]) => ({
        code: `${atLeast(3, test)} ? ${atLeast(assignment, yes)} : ${atLeast(assignment, no)}`,
        precedence: assignment,
      })),
      fc.tuple(inner, inner).map(([a, b]) => ({
        code: `${atLeast(assignment, a)}, ${atLeast(assignment, b)}`,
        precedence: 1,
      })),
      inner.map((each) =>
        atom(
          `${/^\d$/.test(each.code) ? `(${each.code})` : atLeast(primary, each)}.toString().length`,
        ),
      ),
      ...(calls ? [call, call, call] : []),
    ];
    return { any: fc.oneof({ maxDepth: calls ? 3 : 2, depthSize: 'xlarge' }, ...forms) };
  }).any;
}

const value = expressions(['a', 'b', 'c', '2', '3'], true).map((each) => atLeast(assignment, each));

function statements(end: string): fc.Arbitrary<string> {
  return fc.letrec<{ any: string }>((tie) => {
    const inner = tie('any');
    const simple = fc.oneof(
      value.map((each) => `out(${each})${end}`),
      value.map((each) => `console.error(${each})${end}`),
      value.map((each) => `show(${each})${end}`),
      value.map((each) => `mark(${each})${end}`),
      fc.tuple(value, value).map(([test, each]) => `when(${test}, ${each})${end}`),
      fc.constantFrom(
        `idle()${end}`,
        `debugger${end}`,
        `out(square(next()))${end}`,
        `out(square(a - b))${end}`,
      ),
    );
    return {
      any: fc.oneof(
        { maxDepth: 2, depthSize: 'xlarge' },
        simple,
        simple,
        fc.tuple(value, inner).map(([test, body]) => `if (${test}) ${body}`),
        fc.tuple(value, simple, inner).map(([test, yes, no]) => `if (${test}) ${yes}\nelse ${no}`),
        inner.map((body) => `for (const i of [1, 2]) ${body}`),
        fc
          .tuple(inner, fc.option(inner))
          .map(([yes, no]) => `if (DEV) {\n${yes}\n}${no ? ` else {\n${no}\n}` : ''}`),
      ),
    };
  }).any;
}

/** Each rule writes out the body of a function that the programs are given, so it keeps their meaning. */
export const sharedRules = [
  { rule: { pattern: 'idle()' }, fix: '' },
  { rule: { kind: 'debugger_statement' }, fix: '' },
  { rule: { pattern: 'square($A)' }, fix: '$A * $A' },
  { rule: { pattern: 'show($A)' }, fix: '[$A].forEach((item) => out(item))' },
  { rule: { pattern: 'mark($A)' }, fix: "out($A); out('marked')" },
  { rule: { pattern: 'when($A, $B)' }, fix: 'if ($A) out($B)' },
  { rule: { pattern: 'if (DEV) { $$$B }' }, fix: '' },
  {
    rule: { pattern: 'console.error($$$A)' },
    fix: 'logger.error($$$A)',
    imports: "const { logger } = require('logger');",
  },
];

const library = `
  let count = 0;
  const DEV = false, idle = () => {}, next = () => ++count, square = (x) => x * x, show = out;
  const mark = (x) => { out(x); out('marked'); }, when = (test, x) => { if (test) out(x); };
  const console = { error: (x) => out('error ' + x) }, require = () => ({ logger: console });`;

const inlining = (name: string) =>
  fc
    .tuple(expressions(['$A', '$B', '$A', '$B', '1'], false), fc.boolean())
    .map(([{ code }, isText]) => ({
      definition: `const ${name} = ($A, $B) => (${code});`,
      rule: isText
        ? {
            type: 'grep',
            pattern: `${name}\\(([^(),\\s][^(),]*), ([^(),]+)\\)`,
            fix: code.replaceAll('$A', '$$1').replaceAll('$B', '$$2'),
          }
        : { rule: { pattern: `${name}($A, $B)` }, fix: code },
    }));

/** A program, the functions that it may call, and rules that must not change what it prints. */
export const programs = fc.constantFrom(';', '').chain((end) =>
  fc
    .tuple(
      inlining('first'),
      inlining('second'),
      fc.array(statements(end), { minLength: 4, maxLength: 7 }),
    )
    .map(([first, second, body]) => ({
      library: [library, first.definition, second.definition].join('\n'),
      rules: [first.rule, second.rule],
      code: `const a = 5, b = 2, c = 0${end}\n${body.join('\n')}\nout('end')${end}\n`,
    })),
);
