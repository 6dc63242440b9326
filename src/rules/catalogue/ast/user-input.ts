import { ts } from 'ts-morph';
import { declarationOf, initializerOf, isReference } from './bindings.ts';
import { contains, dottedName, lastName, receiverOf, unwrapped } from './expressions.ts';
import { wordsOf } from './names.ts';
import { isValidated } from './validation.ts';

const requestData =
  /(?:^|\.)(?:req|request|ctx|event)\.(?:query|params?|body|headers?|cookies|files?|json|queryStringParameters|pathParameters)\b|\b(?:searchParams|formData)\.get$|^(?:window\.)?location\.(?:hash|search)\b/;

/** A name that ends in one of these words, as `searchText` does. */
export const endingsOfUserInput =
  'comment email filename input keyword message originalname query search slug term text title url'.split(
    ' ',
  );

/** Whole names, in words: `fileName` and `file_name` are both 'file name'. */
export const namesOfUserInput = (
  'body,branch,code,dir,domain,expression,file,file name,first name,folder,formula,host,hostname,' +
  'id,ids,last name,name,order by,password,ref,sort,sort by,source,username'
).split(',');

/** `replace('{name}', name)` fills a gap in, where `replace(/'/g, '')` may make the text safe. */
function fillsGap({ expression, arguments: [gap] }: ts.CallExpression): boolean {
  return /^replace(?:All)?$/.test(lastName(expression)) && /^['"].*\w\w/.test(gap?.getText() ?? '');
}

/** The text that a call only cuts, joins, fills in or decodes, or else the expression itself. */
function beforeReshaping(expression: ts.Expression): ts.Expression {
  const node = unwrapped(ts.isAwaitExpression(expression) ? expression.expression : expression);
  if (!ts.isCallExpression(node)) return node;
  const name = lastName(node.expression);
  let text: ts.Expression | undefined;
  if (/^(?:String|decodeURI(?:Component)?)$/.test(name)) text = node.arguments[0];
  if (
    /^(?:join|map|split|slice|substring|trim|to(?:Lower|Upper)Case)$/.test(name) ||
    fillsGap(node)
  )
    text = receiverOf(node.expression);
  return text ? beforeReshaping(text) : node;
}

/** Each step back from a value to where it came from, through properties and variables. */
function trailOf(expression: ts.Expression, depth = 0): ts.Node[] {
  const node = beforeReshaping(expression);
  if (ts.isPropertyAccessExpression(node)) return [node, ...trailOf(node.expression, depth)];
  const declaration = isReference(node) ? declarationOf(node) : undefined;
  if (!declaration) return [node];
  const initializer = depth < 4 ? initializerOf(declaration) : undefined;
  if (initializer) return trailOf(initializer, depth + 1);
  return [
    node,
    ts.isBindingElement(declaration)
      ? ts.walkUpBindingElementsAndPatterns(declaration)
      : declaration,
  ];
}

function readsAddress({ expression }: ts.CallExpression): boolean {
  const owner = lastName(expression) === 'get' ? receiverOf(expression) : undefined;
  return (
    owner !== undefined &&
    /^(?:useSearchParams\(|new URLSearchParams\((?:window\.)?location\.)/.test(
      trailOf(owner).at(-1)?.getText() ?? '',
    )
  );
}

function readsRequest(step: ts.Node): boolean {
  if (ts.isCallExpression(step) && readsAddress(step)) return true;
  if (!ts.isParameter(step)) return ts.isExpression(step) && requestData.test(dottedName(step));
  // A second argument is a pipe that checks the value.
  return (ts.getDecorators(step) ?? []).some((decorator) =>
    /^@(?:Query|Param|Headers|Body)\(['"][\w-]+['"]\)$/.test(decorator.getText()),
  );
}

/** Whether a value is read straight from an HTTP request or the page's address, or through variables. */
export function comesFromRequest(value: ts.Expression): boolean {
  return trailOf(value).some(readsRequest);
}

/** Whether a value is the body of an answer from another server. */
export function comesFromResponse(value: ts.Expression): boolean {
  return trailOf(value).some(
    (step) =>
      ts.isExpression(step) &&
      /^(?:res|resp|response)\.text$|\.responseText$/.test(dottedName(step)),
  );
}

/** Whether an earlier call in its function may reject it, as in `if (!isValid(text)) return;`. */
function isGuarded(value: ts.Expression): boolean {
  const owner = ts.findAncestor(value, ts.isFunctionLike);
  const isCheck = (node: ts.Node): boolean =>
    node.end <= value.pos &&
    ts.isCallExpression(node) &&
    /\b(?:test|match|is|valid\w*|assert|check|parse)\b/.test(wordsOf(lastName(node.expression))) &&
    contains(node, (each) => ts.isIdentifier(each) && each.text === lastName(value));
  if (ts.isIdentifier(value) && isValidated(value)) return true;
  return owner !== undefined && contains(owner, isCheck);
}

/** Whether a value is handed to its function, or comes from nowhere in the file, and is used as it came. */
export function isUncheckedArgument(part: ts.Expression): boolean {
  const value = beforeReshaping(part);
  const origin = trailOf(value).at(-1) ?? value;
  return (ts.isParameter(origin) || ts.isIdentifier(origin)) && !isGuarded(value);
}

/** Such as `userCode`, `job.customerScript` or `dto.template`. */
export function isNamedAsForeign(part: ts.Expression): boolean {
  const value = beforeReshaping(part);
  return (
    /^(?:user|customer|untrusted) /.test(wordsOf(lastName(value))) ||
    /^(?:dto|body)\./.test(dottedName(value))
  );
}

/** Whether a value is from a request, or is an unchecked argument that is named as something users send. */
export function isUserInput(part: ts.Expression): boolean {
  const name = wordsOf(lastName(beforeReshaping(part)));
  const isSentByUsers =
    namesOfUserInput.includes(name) ||
    endingsOfUserInput.includes(name.split(' ').at(-1) ?? '') ||
    isNamedAsForeign(part);
  return comesFromRequest(part) || (isSentByUsers && isUncheckedArgument(part));
}
