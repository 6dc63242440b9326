import { ts } from 'ts-morph';
import { unwrapped } from '../catalogue/ast/expressions.ts';
import type { Exclusions } from '../exclusions.ts';
import { syntaxKind } from '../syntax/kind.ts';
import { withFact } from '../team-message.ts';
import { compilePattern } from '../text/patterns.ts';

export type NameType = 'function' | 'variable' | 'class' | 'constant' | 'interface';

/** A declared name that the pattern does not match is a finding. */
export interface NamingCheck extends Exclusions {
  kind: 'naming';
  message?: string;
  nameType: NameType;
  pattern: string;
}

function isPrimitiveLiteral(node: ts.Expression): boolean {
  if (ts.isPrefixUnaryExpression(node)) return isPrimitiveLiteral(node.operand);
  const { TrueKeyword, FalseKeyword, NullKeyword } = ts.SyntaxKind;
  return (
    (ts.isLiteralExpression(node) && !ts.isRegularExpressionLiteral(node)) ||
    [TrueKeyword, FalseKeyword, NullKeyword].includes(node.kind)
  );
}

function nameTypesOf(declaration: ts.VariableDeclaration, name: string): NameType[] {
  const { initializer, parent: list } = declaration;
  if (ts.isCatchClause(list) || ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Ambient)
    return [];
  const value = initializer && unwrapped(initializer);
  if (!value) return ['variable'];
  if (ts.isFunctionLike(value)) return ['function'];
  if (ts.isClassExpression(value)) return ['class'];
  const isTopLevelConst = list.flags & ts.NodeFlags.Const && ts.isSourceFile(list.parent.parent);
  if (!isTopLevelConst || !isPrimitiveLiteral(value)) return ['variable'];
  // Otherwise no name could satisfy both a camelCase rule for variables and a capitals rule for constants.
  return name === name.toUpperCase() ? ['constant'] : ['constant', 'variable'];
}

export const namingKind = syntaxKind<NamingCheck>(({ message, nameType, pattern }) => {
  const wanted = compilePattern(pattern);
  return ({ report }) => {
    const judge = (name: ts.Node | undefined, ...types: NameType[]): void => {
      if (!name || !ts.isIdentifier(name) || !types.includes(nameType) || wanted.test(name.text))
        return;
      const fact = `The ${nameType} name "${name.text}" does not match /${pattern}/.`;
      report(name, { message: withFact(message, fact) });
    };
    return {
      // An overload repeats the name of the declaration that has the body.
      FunctionDeclaration: ({ name, body }: ts.FunctionDeclaration) =>
        judge(body && name, 'function'),
      FunctionExpression: ({ name }: ts.FunctionExpression) => judge(name, 'function'),
      ClassDeclaration: ({ name }: ts.ClassDeclaration) => judge(name, 'class'),
      ClassExpression: ({ name }: ts.ClassExpression) => judge(name, 'class'),
      InterfaceDeclaration: ({ name }: ts.InterfaceDeclaration) => judge(name, 'interface'),
      VariableDeclaration(node: ts.VariableDeclaration) {
        if (ts.isIdentifier(node.name)) judge(node.name, ...nameTypesOf(node, node.name.text));
      },
      BindingElement(node: ts.BindingElement) {
        // In `const { user_id } = row` the name is the object's choice.
        const isChosen =
          ts.isArrayBindingPattern(node.parent) || node.propertyName || node.dotDotDotToken;
        if (isChosen && ts.isVariableDeclaration(ts.walkUpBindingElementsAndPatterns(node)))
          judge(node.name, 'variable');
      },
    };
  };
});
