import { ts } from 'ts-morph';
import { declarationOf, valueOf } from './bindings.ts';
import { contains, dottedName, isOperation, lastName, receiverOf } from './expressions.ts';
import { wordsOf } from './names.ts';
import { comesFromRequest } from './user-input.ts';
import { isValidated } from './validation.ts';

function isClosedType(type: ts.TypeNode | undefined): boolean {
  if (!type) return false;
  if (ts.isArrayTypeNode(type)) return isClosedType(type.elementType);
  if (ts.isUnionTypeNode(type)) return type.types.every(isClosedType);
  return ts.isLiteralTypeNode(type) || /^(?:number|bigint|boolean|undefined)$/.test(type.getText());
}

/** The declared type of a variable, also where it is destructured from an annotated object. */
function typeGiven(declaration: ts.Node): ts.TypeNode | undefined {
  if (!ts.isBindingElement(declaration))
    return (declaration as Partial<ts.ParameterDeclaration>).type;
  let whole: ts.Node | undefined = typeGiven(declaration.parent.parent);
  if (whole && ts.isTypeReferenceNode(whole) && ts.isIdentifier(whole.typeName))
    whole = declarationOf(whole.typeName);
  if (whole && ts.isTypeAliasDeclaration(whole)) whole = whole.type;
  if (!whole || !(ts.isTypeLiteralNode(whole) || ts.isInterfaceDeclaration(whole)))
    return undefined;
  const key = (declaration.propertyName ?? declaration.name).getText();
  return whole.members.filter(ts.isPropertySignature).find(({ name }) => name.getText() === key)
    ?.type;
}

function hasClosedType(name: ts.Identifier): boolean {
  const declaration = declarationOf(name);
  if (!declaration) return name.text === '__dirname';
  const { initializer } = declaration as Partial<ts.ParameterDeclaration>;
  return (
    isClosedType(typeGiven(declaration)) ||
    (initializer !== undefined && ts.isNumericLiteral(initializer))
  );
}

const escaping =
  /\b(?:escape|escaped|esc|sanitize|sanitized|sanitise|sanitised|purify|quote|quoted|safe|encode|xss)\b/;
const numberOrDate =
  /^(?:number|big int|parse int|parse float|math)\b|\b(?:date|time|timestamp|to (?:fixed|format|iso string))\b/;

function isSanitisedCall({ expression }: ts.CallExpression): boolean {
  const list = lastName(expression) === 'join' ? receiverOf(expression) : undefined;
  if (!list)
    return [escaping, numberOrDate].some((kind) => kind.test(wordsOf(dottedName(expression))));
  const items = valueOf(list);
  return (
    isSanitised(list) ||
    contains(
      items,
      (each) =>
        ts.isIdentifier(each) && (each.text === 'Number' || escaping.test(wordsOf(each.text))),
    )
  );
}

/** Whether a value cannot carry code, as far as its own file shows: a number, a date, a constant, or something checked or escaped. */
export function isSanitised(node: ts.Expression): boolean {
  const { MinusToken, AsteriskToken, SlashToken } = ts.SyntaxKind;
  if (ts.isPrefixUnaryExpression(node) || isOperation(node, MinusToken, AsteriskToken, SlashToken))
    return true;
  if (ts.isCallExpression(node)) return isSanitisedCall(node);
  if (ts.isIdentifier(node) && (hasClosedType(node) || isValidated(node))) return true;
  const name = lastName(node);
  const isConstant =
    /^[A-Z][A-Z\d_]+(?:\.|$)|^[A-Z]\w*\.[A-Z]/.test(dottedName(node)) ||
    /^[A-Z][A-Z\d_]+$/.test(name);
  const isCount = name === 'length' || (/^(?:size|pid)$/.test(name) && !comesFromRequest(node));
  return isConstant || isCount || escaping.test(wordsOf(name));
}
