import { ts } from 'ts-morph';
import { didYouMean } from '../../../text/did-you-mean.ts';

const forComments = 'Use context.getSourceCode().getAllComments() in "SourceFile".';

/** Names from ESLint's tree and from the compiler's types, and what to write for each. */
const lookalikes: Readonly<Record<string, string>> = {
  Program: 'SourceFile',
  Literal: 'StringLiteral',
  TemplateLiteral: 'TemplateExpression',
  MemberExpression: 'PropertyAccessExpression',
  ArrowFunctionExpression: 'ArrowFunction',
  BlockStatement: 'Block',
  VariableDeclarator: 'VariableDeclaration',
  MethodDefinition: 'MethodDeclaration',
  AssignmentExpression: 'BinaryExpression',
  LogicalExpression: 'BinaryExpression',
  ObjectExpression: 'ObjectLiteralExpression',
  ArrayExpression: 'ArrayLiteralExpression',
  Property: 'PropertyAssignment',
  KeywordTypeNode: 'AnyKeyword',
  ParameterDeclaration: 'Parameter',
  ConstructorDeclaration: 'Constructor',
  IfKeyword: 'IfStatement',
};

/** The keywords that are nodes: modifiers, types, values and operators. The rest are only text. */
const keywordNodes =
  /^(?:Abstract|Accessor|Any|Asserts|Async|Await|BigInt|Boolean|Const|Declare|Default|Export|False|Import|In|InstanceOf|Intrinsic|Never|Null|Number|Object|Out|Override|Private|Protected|Public|Readonly|Static|String|Super|Symbol|This|True|Undefined|Unknown|Void)Keyword$/;
const neverVisited =
  /Trivia$|^JSDoc(?!(?:All|Unknown|Nullable|NonNullable)Type$)|^(?:Open|Close)\w+Token$|^(?:Dot|Semicolon|LessThanSlash|PlusPlus|MinusMinus|Tilde|At|Backtick|Hash)Token$|^(?:Unknown|Count|Bundle|SyntaxList|JsxTextAllWhiteSpaces|CommaListExpression|PartiallyEmittedExpression)$|^(?:Synthetic|NotEmitted)/;

let firing: Set<string> | undefined;

/** With the compiler's aliases, such as FirstStatement for VariableStatement. */
function firingNames(): Set<string> {
  const kinds = Object.entries(ts.SyntaxKind).filter(([, kind]) => typeof kind === 'number');
  const isSilent = ([name]: [string, unknown]): boolean =>
    !/^(?:First|Last)/.test(name) &&
    (name.endsWith('Keyword') ? !keywordNodes.test(name) : neverVisited.test(name));
  const silent = new Set(kinds.filter(isSilent).map(([, kind]) => kind));
  return new Set(kinds.filter(([, kind]) => !silent.has(kind)).map(([name]) => name));
}

/** Throws for a listener that no walk would ever call, since its rule would pass every file. */
export function requireFiring(listener: string): void {
  firing ??= firingNames();
  const name = listener.replace(/:exit$/, '');
  if (firing.has(name)) return;
  const lookalike = Object.hasOwn(lookalikes, name) ? lookalikes[name] : undefined;
  const advice = /Comment|^JSDoc/.test(name)
    ? ` ${forComments}`
    : lookalike
      ? ` Did you mean "${listener.replace(name, lookalike)}"?`
      : didYouMean(name, firing) ||
        ' Name a SyntaxKind, or set meta.ast to "eslint" for ESLint\'s tree.';
  throw new Error(`its listener "${listener}" can never fire.${advice}`);
}
