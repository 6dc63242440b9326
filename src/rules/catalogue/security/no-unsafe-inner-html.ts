import { ts } from 'ts-morph';
import { defineBuiltIn } from '../define.ts';
import { outsideProduction } from '../file-roles.ts';
import { declarationOf, importOf, initializerOf, isGlobal, valueOf } from '../ast/bindings.ts';
import { dottedName, isAssignment, lastName, receiverOf, unwrapped } from '../ast/expressions.ts';
import { unknownPartsOf } from '../ast/strings.ts';
import { isSanitised } from '../ast/sanitised.ts';

const markupProperty = /^(?:inner|outer)HTML$/;

function isHarmless(part: ts.Expression): boolean {
  return (
    isSanitised(part) ||
    markupProperty.test(lastName(part)) ||
    part.kind === ts.SyntaxKind.NullKeyword
  );
}

/** Whether a value is meant to be markup: a renderer's result, or an import. */
function isRendered(part: ts.Expression): boolean {
  const value = ts.isAwaitExpression(part) ? part.expression : part;
  if (ts.isCallExpression(value))
    return /render|html|svg|icon|markup|highlight/i.test(dottedName(value.expression));
  const receiver = receiverOf(value);
  if (receiver) return lastName(value) === '__html' || isRendered(valueOf(receiver));
  const declaration = ts.isIdentifier(value) ? declarationOf(value) : undefined;
  const initializer = initializerOf(declaration);
  if (initializer) return initializer.end <= value.pos && isRendered(unwrapped(initializer));
  return importOf(value) !== undefined;
}

/** The `x` of `{ __html: x }`. */
function markupIn(value: ts.Expression | undefined): ts.Expression | undefined {
  const object = value && valueOf(value);
  if (!object || !ts.isObjectLiteralExpression(object)) return undefined;
  const property = object.properties.find(({ name }) => name?.getText().includes('__html'));
  if (property && ts.isShorthandPropertyAssignment(property)) return property.name;
  return property && ts.isPropertyAssignment(property) ? property.initializer : undefined;
}

export const noUnsafeInnerHtml = defineBuiltIn({
  id: 'no-unsafe-inner-html',
  eslintIds: [
    'react/no-danger',
    'lint/security/noDangerouslySetInnerHtml',
    'no-unsanitized/property',
    'no-unsanitized/method',
  ],
  category: 'security',
  title: 'Unescaped text is inserted as HTML',
  reason: 'If any of it comes from a user, their script runs in the page: cross-site scripting.',
  hint: 'Set textContent, or pass the markup through a sanitiser such as DOMPurify.',
  details:
    'Covers `innerHTML`, `outerHTML`, `insertAdjacentHTML`, `document.write` and `dangerouslySetInnerHTML`. Fixed text, constants, sanitised values, and the contents of `<style>` and `<script>` elements are left alone.',
  severity: 'error',

  options: {
    trustRenderers: {
      default: true,
      strict: false,
      description:
        'Allows imported markup, and the result of a function named like `render`, `highlight` or `toSvg`.',
    },
  },
  // No script runs in an e-mail.
  ignores: [...outsideProduction, '**/emails/**'],
  examples: {
    valid: [
      'list.innerHTML = "";',
      'const { svg } = await diagrams.render(source);\nbox.innerHTML = svg;',
      'const clean = DOMPurify.sanitize(comment);\nbox.innerHTML = clean;',
      'box.innerHTML = `<b>${escapeHtml(name)}</b> has ${items.length} items`;',
    ],
    invalid: [
      'box.innerHTML = comment;',
      'list.innerHTML += `<li>${item.title}</li>`;',
      'row.insertAdjacentHTML("beforeend", "<td>" + name + "</td>");',
      'document.write(location.hash);',
      { code: 'box.innerHTML = renderMarkdown(comment);', options: [{ trustRenderers: false }] },
      {
        code: 'const Post = ({ body }) => <div dangerouslySetInnerHTML={{ __html: body }} />;',
        path: 'src/post.tsx',
      },
      'createElement("div", { dangerouslySetInnerHTML: { __html: body } });',
    ],
  },
  create({ file, report }, { trustRenderers }) {
    if (!/HTML\b|document\.write/.test(file.text)) return {};
    const check = (node: ts.Node, markup: ts.Expression | undefined): void => {
      const isTrusted = (part: ts.Expression): boolean =>
        isHarmless(part) || (trustRenderers && isRendered(part));
      if (markup && unknownPartsOf(markup, isTrusted).length > 0)
        report(node, { message: 'This inserts text as HTML without sanitising it.' });
    };
    return {
      BinaryExpression(node) {
        if (isAssignment(node) && receiverOf(node.left) && markupProperty.test(lastName(node.left)))
          check(node, node.right);
      },
      CallExpression(call: ts.CallExpression) {
        const method = lastName(call.expression);
        const receiver = receiverOf(call.expression);
        if (method === 'insertAdjacentHTML') check(call, call.arguments[1]);
        if (/^write(?:ln)?$/.test(method) && receiver && isGlobal(receiver, 'document'))
          check(call, call.arguments[0]);
      },
      JsxAttribute(attribute: ts.JsxAttribute) {
        const { name, initializer, parent } = attribute;
        if (
          name.getText() !== 'dangerouslySetInnerHTML' ||
          /^(?:style|script)$/i.test(parent.parent.tagName.getText())
        )
          return;
        if (initializer && ts.isJsxExpression(initializer))
          check(attribute, markupIn(initializer.expression));
      },
      PropertyAssignment(property: ts.PropertyAssignment) {
        if (property.name.getText() === 'dangerouslySetInnerHTML')
          check(property, markupIn(property.initializer));
      },
    };
  },
});
