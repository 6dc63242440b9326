import { ts } from 'ts-morph';
import type { SourceFile } from '../../../engine/source-file.ts';
import { outerScopeOf } from '../../syntax/outer-scope.ts';
import { syntaxTreeOf } from '../../syntax/parse.ts';
import { namesIn } from './bindings.ts';
import { contains } from './expressions.ts';
import { unreadBindingsOf } from './name-usage.ts';
import { commentsMatching } from './positions.ts';

/** Names that a JSX compiler may call, with no mention in the source. */
const jsxFactory = /^(?:React|Preact|h|jsx|Fragment|createElement)$/;

function isUsedByJsx(file: SourceFile, name: string): boolean {
  const isJsx = (node: ts.Node): boolean =>
    ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node);
  // `Fragment` is called only for `<>`.
  if (name === 'Fragment' && !file.text.includes('<>')) return false;
  return jsxFactory.test(name) && contains(file.derive(syntaxTreeOf), isJsx);
}

/** The words in JSDoc types and links, JSX pragmas and `exported` comments. */
function namesInComments(file: SourceFile): Set<string> {
  const mentions = commentsMatching(file, /@\w|\/\*\s*exported\s/).flatMap(
    ({ text }) => text.match(/@\w+\s*\{[^]*\}|\{@link[^}]*|@(?:jsx\w*|see) .*|exported\s.*/g) ?? [],
  );
  return new Set(mentions.join(' ').match(/[\w$]+/g));
}

/** The declared names that neither code, a template nor a type in a comment uses. Use it through `file.derive`. */
export function unusedNamesOf(file: SourceFile): ts.Identifier[] {
  const unread = file.derive(unreadBindingsOf).filter(({ name }) => !ts.isParameter(name.parent));
  // A direct `eval` can read any name.
  const evals = namesIn(file.derive(syntaxTreeOf)).get('eval') ?? [];
  if (evals.some(({ parent }) => ts.isCallExpression(parent))) return [];
  return unread
    .filter(({ name, scope }) => {
      const { text } = name;
      if (text.startsWith('_') && text !== '_') return false;
      if (!ts.isSourceFile(scope)) return text !== '_';
      return !(
        file.derive(outerScopeOf).uses(text) ||
        file.derive(namesInComments).has(text) ||
        isUsedByJsx(file, text)
      );
    })
    .map(({ name }) => name)
    .sort((a, b) => a.pos - b.pos);
}

export type ImportStatement =
  ts.ImportDeclaration | ts.ImportEqualsDeclaration | ts.VariableStatement;

/** The `import` or the top-level `require` that declares a name, if one does. */
export function importDeclaring(name: ts.Identifier): ImportStatement | undefined {
  const { parent } = name;
  if (ts.isImportEqualsDeclaration(parent)) return parent;
  const variable = ts.isBindingElement(parent) ? parent.parent.parent : parent;
  if (!ts.isVariableDeclaration(variable)) return ts.findAncestor(parent, ts.isImportDeclaration);
  const { initializer } = variable;
  const statement = variable.parent.parent;
  const isRequire =
    initializer !== undefined &&
    ts.isCallExpression(initializer) &&
    initializer.expression.getText() === 'require';
  const isPlain =
    ts.isIdentifier(variable.name) ||
    (ts.isObjectBindingPattern(variable.name) &&
      !variable.name.elements.some(({ dotDotDotToken }) => dotDotDotToken));
  return isRequire &&
    isPlain &&
    ts.isVariableStatement(statement) &&
    ts.isSourceFile(statement.parent) &&
    statement.declarationList.declarations.length === 1
    ? statement
    : undefined;
}
