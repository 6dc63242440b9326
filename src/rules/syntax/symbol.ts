import { ts } from 'ts-morph';

function nameText(name: ts.Node | undefined): string | undefined {
  if (!name) return undefined;
  return ts.isMemberName(name) || ts.isStringLiteralLike(name) || ts.isNumericLiteral(name)
    ? name.text
    : undefined;
}

/** The name of a function or class: its own, or that of what it is assigned to. */
export function nameOf(node: ts.Node): string | undefined {
  if (ts.isConstructorDeclaration(node)) return 'constructor';
  const own = nameText((node as ts.NamedDeclaration).name);
  if (own !== undefined) return own;
  const { parent } = node;
  if (
    ts.isVariableDeclaration(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isPropertyDeclaration(parent)
  ) {
    return nameText(parent.name);
  }
  if (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken) {
    return nameText(ts.isPropertyAccessExpression(parent.left) ? parent.left.name : parent.left);
  }
  return undefined;
}

/** A callback is known by the call that takes it and that call's label, as in `it(adds up)`. */
function callbackName({ parent }: ts.Node): string | undefined {
  if (!ts.isCallExpression(parent)) return undefined;
  if (ts.isVariableDeclaration(parent.parent)) return nameText(parent.parent.name);
  const callee = nameText(
    ts.isPropertyAccessExpression(parent.expression) ? parent.expression.name : parent.expression,
  );
  const [first] = parent.arguments;
  return callee && first && ts.isStringLiteralLike(first)
    ? `${callee}(${first.text.slice(0, 40)})`
    : undefined;
}

/** The declarations around a node, itself included, from the outermost in: `Cart.total`. */
export function symbolOf(node: ts.Node): string {
  const names: string[] = [];
  for (let at = node; !ts.isSourceFile(at) && names.length < 4; at = at.parent) {
    const declares =
      ts.isFunctionLike(at) ||
      ts.isClassLike(at) ||
      ts.isInterfaceDeclaration(at) ||
      ts.isTypeAliasDeclaration(at);
    const name = declares ? (nameOf(at) ?? callbackName(at)) : undefined;
    if (name) names.unshift(name);
  }
  return names.join('.');
}

let kindNames: Map<unknown, string> | undefined;

/** `SyntaxKind[kind]` gives a marker such as `FirstStatement` for some kinds. Their own name comes first. */
export function kindNameOf({ kind }: ts.Node): string | undefined {
  kindNames ??= new Map(
    Object.entries(ts.SyntaxKind)
      .reverse()
      .map(([name, value]) => [value, name]),
  );
  return kindNames.get(kind);
}
