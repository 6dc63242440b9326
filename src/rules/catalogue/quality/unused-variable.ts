import { ts } from 'ts-morph';
import { matchesGlobs } from '../../../text/globs.ts';
import { isModule } from '../ast/name-usage.ts';
import { importDeclaring, unusedNamesOf } from '../ast/unused-names.ts';
import { defineBuiltIn } from '../define.ts';
import { isFixture, testFiles } from '../file-roles.ts';

/** A pattern names some things only to leave them out of a rest element, or to reach a later item. */
function isPlaceholder(element: ts.BindingElement, unused: readonly ts.Node[]): boolean {
  // Svelte hands what is assigned to a bindable prop to the parent.
  if (element.initializer?.getText().startsWith('$bindable')) return true;
  const elements: readonly ts.ArrayBindingElement[] = element.parent.elements;
  const others = elements.filter(ts.isBindingElement).filter((each) => each !== element);
  return ts.isObjectBindingPattern(element.parent)
    ? others.some(({ dotDotDotToken }) => dotDotDotToken)
    : others.some(({ name }) => !unused.includes(name));
}

function isPlainVariable(node: ts.Node): boolean {
  return (
    ts.isVariableDeclaration(node) &&
    ts.isVariableStatement(node.parent.parent) &&
    // `using` is there to dispose of its value.
    !(node.parent.flags & ts.NodeFlags.Using)
  );
}

function couldBeRemoved({ parent }: ts.Identifier, unused: readonly ts.Node[]): boolean {
  if (ts.isFunctionDeclaration(parent)) return parent.body !== undefined;
  // A decorator may register the class.
  if (ts.isClassDeclaration(parent)) return !ts.getDecorators(parent)?.length;
  if (!ts.isBindingElement(parent)) return isPlainVariable(parent);
  return (
    isPlainVariable(ts.walkUpBindingElementsAndPatterns(parent)) && !isPlaceholder(parent, unused)
  );
}

/** In a test of types, a declaration that compiles is the test. */
function testsTypes(path: string): boolean {
  return matchesGlobs(testFiles, path) && /\.test-d\.|\b(?:types?|typings?)\b/.test(path);
}

export const unusedVariable = defineBuiltIn({
  id: 'quality/unused-variable',
  eslintIds: [
    'no-unused-vars',
    '@typescript-eslint/no-unused-vars',
    'unused-imports/no-unused-vars',
    'lint/correctness/noUnusedVariables',
  ],
  category: 'quality',
  title: 'A variable or function is never used',
  reason: 'It is left over from removed code, or another name is used where it was meant.',
  hint: 'Use it or remove it. If it has to stay, start its name with an underscore.',
  details:
    'Parameters, caught errors, loop variables, names beside a rest element, and the top-level names of a script that has no imports or exports are left alone.',
  doubts: 'One in a test fixture, or in a test of types.',
  severity: 'warning',
  moderate: 'warning',
  examples: {
    valid: [
      'export function hide(user) {\n  const { password, ...rest } = user;\n  return rest;\n}',
      'export function toggle() {\n  const [open, setOpen] = useState();\n  return setOpen;\n}',
      'function onClick() {}',
    ],
    invalid: [
      'export function total(cart) {\n  const tax = taxOn(cart);\n  return cart.sum;\n}',
      'export function close() {\n  let isOpen = true;\n  isOpen = false;\n}',
      'function format() {}\nexport const version = 2;',
    ],
    doubtful: [{ code: 'const id: Id = 1;\nexport {};', path: 'src/id.test-d.ts' }],
  },
  create: ({ file, tree, report }) => ({
    SourceFile() {
      const unused = file.derive(unusedNamesOf);
      for (const name of unused) {
        if (name.text === '_' || importDeclaring(name) || !couldBeRemoved(name, unused)) continue;
        const isLocal = ts.findAncestor(name.parent.parent, ts.isFunctionLike) !== undefined;
        if (!isLocal && !isModule(tree)) continue;
        const code = `unused ${name.text}`;
        report(name, {
          message: `"${name.text}" is declared, and its value is never used.`,
          code,
          context: code,
          doubtful: isFixture(file.path) || testsTypes(file.path),
        });
      }
    },
  }),
});
