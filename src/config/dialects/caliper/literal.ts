import type * as Syntax from 'acorn';
import { parse } from 'acorn';

/** The module needs running, or is too large once its constants are spelled out. */
class NotLiteral extends Error {}

/** In nodes visited and characters made. Constants that repeat one another can grow without bound. */
const maxWork = 5_000_000;

export interface LiteralModule {
  exports: Record<string, unknown>;
  /** Where the part of an object or array was written. */
  offsetOf: (holder: unknown, key: PropertyKey) => number | undefined;
}

type Entry = [key: string, value: unknown, offset: number | undefined];

function isPrimitive(value: unknown): value is string | number {
  return typeof value === 'string' || typeof value === 'number';
}

function isMember(node: Syntax.AnyNode, object: string, property: string): boolean {
  return (
    node.type === 'MemberExpression' &&
    !node.computed &&
    node.object.type === 'Identifier' &&
    node.object.name === object &&
    node.property.type === 'Identifier' &&
    node.property.name === property
  );
}

function refuse(): never {
  throw new NotLiteral();
}

class LiteralReader implements LiteralModule {
  readonly exports: Record<string, unknown> = Object.create(null);
  /** Each with the work that it took, which every use of it takes again. */
  readonly #constants = new Map<string, { value: unknown; work: number }>();
  readonly #offsets = new Map<unknown, Map<string, number | undefined>>();
  #work = 0;

  readonly offsetOf = (holder: unknown, key: PropertyKey): number | undefined =>
    this.#offsets.get(holder)?.get(String(key));

  read({ body }: Syntax.Program): void {
    const isExportList = (node: Syntax.AnyNode): boolean =>
      node.type === 'ExportNamedDeclaration' && !node.declaration;
    for (const statement of body.filter((node) => !isExportList(node))) this.#statement(statement);
    for (const statement of body.filter(isExportList)) this.#statement(statement);
  }

  #statement(node: Syntax.AnyNode): void {
    if (node.type === 'VariableDeclaration') this.#declare(node);
    else if (node.type === 'ExportDefaultDeclaration')
      this.exports.default = this.#value(node.declaration);
    else if (node.type === 'ExportNamedDeclaration' && !node.source) {
      for (const [name, value] of node.declaration ? this.#declare(node.declaration) : [])
        this.exports[name] = value;
      for (const { local, exported } of node.specifiers)
        this.exports[this.#key(exported, false)] = this.#value(local);
    } else if (node.type === 'ExpressionStatement') this.#expressionStatement(node.expression);
    else if (node.type !== 'EmptyStatement') refuse();
  }

  #expressionStatement(node: Syntax.AnyNode): void {
    if (node.type === 'Literal') return;
    if (node.type !== 'AssignmentExpression' || node.operator !== '=') refuse();
    if (!isMember(node.left, 'module', 'exports')) refuse();
    this.exports.default = this.#value(node.right);
  }

  #declare(node: Syntax.Declaration): [string, unknown][] {
    if (node.type !== 'VariableDeclaration') refuse();
    return node.declarations.map(({ id, init }) => {
      if (id.type !== 'Identifier' || !init) refuse();
      const before = this.#work;
      const value = this.#value(init);
      this.#constants.set(id.name, { value, work: this.#work - before });
      return [id.name, value];
    });
  }

  #spend(work: number): void {
    this.#work += work;
    if (this.#work > maxWork) refuse();
  }

  #value(node: Syntax.AnyNode): unknown {
    this.#spend(1);
    switch (node.type) {
      case 'Literal':
        this.#spend(node.end - node.start);
        return node.value;
      case 'Identifier': {
        if (node.name === 'undefined') return undefined;
        const { value, work } = this.#constants.get(node.name) ?? refuse();
        this.#spend(work);
        return value;
      }
      case 'TemplateLiteral':
        return this.#template(node, 'cooked');
      case 'TaggedTemplateExpression':
        return isMember(node.tag, 'String', 'raw') ? this.#template(node.quasi, 'raw') : refuse();
      case 'BinaryExpression':
        return this.#operation(node);
      case 'ArrayExpression': {
        const entries = node.elements.flatMap((element) =>
          this.#entries(element ?? refuse(), true),
        );
        const numbered = entries.map(([, value, offset], index): Entry => [
          `${index}`,
          value,
          offset,
        ]);
        return this.#placed(
          entries.map(([, value]) => value),
          numbered,
        );
      }
      case 'ObjectExpression': {
        const entries = node.properties.flatMap((property) => this.#entries(property, false));
        return this.#placed(Object.fromEntries(entries), entries);
      }
      case 'MemberExpression':
        return this.#member(this.#value(node.object), this.#key(node.property, node.computed));
      case 'CallExpression':
        return this.#call(node);
      default:
        return refuse();
    }
  }

  #primitive(node: Syntax.AnyNode): string | number {
    const value = this.#value(node);
    return isPrimitive(value) ? value : refuse();
  }

  #key(node: Syntax.AnyNode, computed: boolean): string {
    return node.type === 'Identifier' && !computed ? node.name : String(this.#primitive(node));
  }

  #template(
    { quasis, expressions, start, end }: Syntax.TemplateLiteral,
    form: 'raw' | 'cooked',
  ): string {
    this.#spend(end - start);
    const values = expressions.map((expression) => this.#primitive(expression));
    return quasis.map(({ value }, index) => `${value[form]}${values[index] ?? ''}`).join('');
  }

  #operation({ left, operator, right }: Syntax.BinaryExpression): unknown {
    const a = this.#primitive(left);
    const b = this.#primitive(right);
    if (operator === '*') return Number(a) * Number(b);
    if (operator !== '+') refuse();
    return typeof a === 'number' && typeof b === 'number' ? a + b : `${a}${b}`;
  }

  #entries(node: Syntax.AnyNode, inArray: boolean): Entry[] {
    if (node.type === 'SpreadElement') {
      const spread = this.#value(node.argument);
      if (!this.#offsets.has(spread) || (inArray && !Array.isArray(spread))) refuse();
      return Object.entries(spread as object).map(([key, value]) => [
        key,
        value,
        this.offsetOf(spread, key),
      ]);
    }
    if (node.type !== 'Property') return [['', this.#value(node), node.start]];
    const key = this.#key(node.key, node.computed);
    return key === '__proto__' ? refuse() : [[key, this.#value(node.value), node.start]];
  }

  #placed(holder: object, entries: Entry[]): object {
    this.#offsets.set(holder, new Map(entries.map(([key, , offset]) => [key, offset])));
    return holder;
  }

  #member(holder: unknown, key: string): unknown {
    if (holder instanceof RegExp && key === 'source') return holder.source;
    return this.#offsets.get(holder)?.has(key)
      ? (holder as Record<string, unknown>)[key]
      : refuse();
  }

  /** `Object.freeze(x)` and `list.join(separator)`. */
  #call({ callee, arguments: [argument, extra] }: Syntax.CallExpression): unknown {
    if (callee.type !== 'MemberExpression' || !argument || extra) refuse();
    if (isMember(callee, 'Object', 'freeze')) return this.#value(argument);
    const list = this.#value(callee.object);
    const isJoin = this.#key(callee.property, callee.computed) === 'join';
    if (!isJoin || !Array.isArray(list) || !list.every(isPrimitive)) refuse();
    const separator = String(this.#primitive(argument));
    this.#spend(list.length * separator.length);
    return list.join(separator);
  }
}

/**
 * What a module exports, read from its syntax tree, if it is made of literals and constants alone.
 * Throws a `SyntaxError`, with the offset as `pos`, if it does not parse.
 */
export function readLiteralModule(text: string): LiteralModule | undefined {
  const reader = new LiteralReader();
  try {
    reader.read(parse(text, { ecmaVersion: 'latest', sourceType: 'module' }));
    return reader;
  } catch (error) {
    if (error instanceof NotLiteral || error instanceof RangeError) return undefined;
    throw error;
  }
}
