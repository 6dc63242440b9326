import { ts } from 'ts-morph';
import { groupBy } from '../../../runtime/collections.ts';
import type { Binding } from '../ast/name-usage.ts';
import { nameUsageOf } from '../ast/name-usage.ts';
import { defineBuiltIn } from '../define.ts';
import { isFixture } from '../file-roles.ts';

type Kind = 'lexical' | 'var' | 'function' | 'import' | 'type';

interface Declared {
  name: ts.Identifier;
  kind: Kind;
  /** The block that it stands in. */
  block: ts.Node;
}

/** Gives nothing for what may be repeated or merges: overloads, interfaces, enums and namespaces. */
function declared({ name }: Binding): Declared | undefined {
  const { parent } = name;
  const node = ts.isBindingElement(parent) ? ts.walkUpBindingElementsAndPatterns(parent) : parent;
  if (ts.isVariableDeclaration(node) && ts.isVariableStatement(node.parent.parent)) {
    const kind = node.parent.flags & ts.NodeFlags.BlockScoped ? 'lexical' : 'var';
    return { name, kind, block: node.parent.parent.parent };
  }
  if (ts.isParameter(node)) {
    const { body } = node.parent as ts.FunctionLikeDeclaration;
    return body && { name, kind: 'var', block: body };
  }
  if (ts.isFunctionDeclaration(node))
    return node.body && { name, kind: 'function', block: node.parent };
  if (ts.isClassDeclaration(node)) return { name, kind: 'lexical', block: node.parent };
  if (ts.isTypeAliasDeclaration(node)) return { name, kind: 'type', block: node.parent };
  const statement = ts.findAncestor(node, ts.isImportDeclaration);
  return statement && { name, kind: 'import', block: statement.parent };
}

function clash(first: Kind, second: Kind, hasTypes: boolean): boolean {
  if (first === second) return first !== 'var';
  const kinds = [first, second];
  if (kinds.includes('type')) return false;
  // In TypeScript an import may be only a type, which a value can share its name with.
  return kinds.includes('import') ? !hasTypes : kinds.includes('lexical');
}

/** The clauses of a `switch` share one scope. */
function scopeOf({ block }: Declared): ts.Node {
  return ts.isCaseOrDefaultClause(block) ? block.parent : block;
}

export const duplicateDeclaration = defineBuiltIn({
  id: 'quality/duplicate-declaration',
  eslintIds: ['no-redeclare', '@typescript-eslint/no-redeclare', 'lint/suspicious/noRedeclare'],
  category: 'quality',
  title: 'A name is declared twice',
  reason: 'The file fails to load, or the later function silently replaces the earlier one.',
  hint: 'Remove or rename one of them. A merge often keeps both.',
  doubts: 'One in a test fixture.',
  severity: 'error',
  moderate: 'error',
  examples: {
    valid: [
      'function parse(text: string): number;\nfunction parse(text: unknown) {\n  return 1;\n}',
      'const Order = z.object({});\ntype Order = z.infer<typeof Order>;',
      'const id = 1;\n{\n  const id = 2;\n}',
      'var index = 0;\nvar index = 1;',
    ],
    invalid: [
      'const port = 80;\nconst port = 8080;',
      'import { join } from "node:path";\nimport { join } from "./text";',
      'function save() {}\nfunction save() {}',
      'function open(path) {\n  let path = "";\n}',
    ],
    doubtful: [{ code: 'let a;\nlet a;', path: 'test/fixtures/twice.js' }],
  },
  create: ({ file, report }) => ({
    SourceFile() {
      const hasTypes = file.language.script?.types ?? false;
      for (const [text, { bindings }] of file.derive(nameUsageOf)) {
        if (bindings.length < 2) continue;
        const all = bindings.flatMap((binding) => declared(binding) ?? []);
        for (const [first, ...later] of groupBy(all, scopeOf).values()) {
          const second = first && later.find(({ kind }) => clash(first.kind, kind, hasTypes));
          if (!second) continue;
          report(second.name, {
            message: `"${text}" is already declared in this scope.`,
            code: `duplicate ${text}`,
            doubtful: isFixture(file.path),
          });
        }
      }
    },
  }),
});
