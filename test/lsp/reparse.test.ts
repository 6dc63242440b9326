import fc from 'fast-check';
import { ts } from 'ts-morph';
import { SourceFile } from '../../src/engine/source-file.ts';
import { parseErrorsOf, syntaxTreeOf } from '../../src/rules/syntax/parse.ts';

const program = `import { load } from './load';
// A cart.
export class Cart<T> {
  #items: T[] = [];
  async total(tax = 0): Promise<number> {
    for (const item of this.#items) if (item) tax += await load(\`/price/\${item}\`);
    return tax / 2 / /\\d+/.exec('1').length;
  }
}
const cart = await load('cart');
function* ids() { yield await (1); }
export const view = () => <p title="a">{cart} and text</p>;
`;
const typed = ['', '{', '}', '(', ')', '`', "'", '/*', '*/', '//', '\n', ';', '<', '>', '/', 'a'];
const words = ['await ', 'async ', 'export ', 'function ', '=> ', 'const b = 1;', '*'];

function parsed(path: string, text: string, isBeingEdited: boolean) {
  const file = new SourceFile({ path, text, size: text.length, side: 'head' });
  const tree = syntaxTreeOf(Object.assign(file, { isBeingEdited }));
  const nodes: string[] = [];
  const visit = (parent: ts.Node) =>
    ts.forEachChild(parent, (node) => {
      nodes.push([node.kind, node.pos, node.end, node.parent === parent].join());
      visit(node);
    });
  visit(tree);
  const errors = parseErrorsOf(tree).map(({ start, code }) => `${start} ${code}`);
  const outline = { nodes, errors: errors.sort(), fault: file.syntaxFault };
  return { outline, first: tree.statements[0] };
}

test('an edit leaves the rest of the tree unparsed', () => {
  const before = parsed('a.tsx', program, true);
  expect(parsed('a.tsx', `${program}cart;\n`, true).first).toBe(before.first);
});

test('after any edits, the tree and its errors are those of a fresh parse', () => {
  const edit = fc.tuple(fc.nat(program.length), fc.nat(12), fc.constantFrom(...typed, ...words));
  const path = fc.constantFrom('a.tsx', 'a.ts', 'a.js');
  fc.assert(
    fc.property(path, fc.array(edit, { minLength: 1, maxLength: 3 }), (path, edits) => {
      let text = program;
      const texts = edits.map(
        ([at, removed, added]) => (text = text.slice(0, at) + added + text.slice(at + removed)),
      );
      for (const each of [program, ...texts, program]) {
        expect(parsed(path, each, true).outline).toEqual(parsed(path, each, false).outline);
      }
    }),
    { seed: 1, numRuns: 150 },
  );
});
