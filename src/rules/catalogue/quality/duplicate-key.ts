import { ts } from 'ts-morph';
import { parseErrorsOf } from '../../syntax/parse.ts';
import { hasModifier } from '../ast/expressions.ts';
import { dataFaultsOf } from '../data-files.ts';
import { defineBuiltIn } from '../define.ts';
import { isFixture } from '../file-roles.ts';

type Member = ts.ObjectLiteralElementLike | ts.ClassElement | ts.JsxAttributeLike;

/** Gives nothing for a computed name, a spread or an overload's signature. */
function keyOf(member: Member): string | undefined {
  const { name } = member;
  if (!name || ts.isComputedPropertyName(name)) return undefined;
  if (ts.isMethodDeclaration(member) && !member.body) return undefined;
  return ts.isJsxNamespacedName(name) ? name.getText() : name.text;
}

function clash(first: Member, second: Member): boolean {
  const isStatic = (member: Member): boolean => hasModifier(member, ts.SyntaxKind.StaticKeyword);
  const areGetterAndSetter =
    ts.isAccessor(first) && ts.isAccessor(second) && first.kind !== second.kind;
  // `save = this.save.bind(this)` replaces a method on purpose.
  const rebinds = [first, second].some(
    (member) =>
      ts.isPropertyDeclaration(member) && /\.bind\(this\)|^\w+\??:[^=]*$/.test(member.getText()),
  );
  return (
    isStatic(first) === isStatic(second) &&
    !areGetterAndSetter &&
    !(rebinds && first.kind !== second.kind)
  );
}

function repeatedIn(members: readonly Member[]): Member[] {
  const earlier = new Map<string, Member>();
  return members.filter((member) => {
    const key = keyOf(member);
    if (key === undefined) return false;
    const first = earlier.get(key);
    earlier.set(key, member);
    return first !== undefined && clash(first, member);
  });
}

function statementAbout(key: string): { message: string; code: string } {
  return {
    message: `"${key}" is already set above, so one of the two is lost.`,
    code: `duplicate ${key}`,
  };
}

/** JSON has no comments, so people repeat a key such as "//" instead. */
const commentKey = /^(?:\W*|[\W_]*comments?[\W_]*)$/i;

export const duplicateKey = defineBuiltIn({
  id: 'quality/duplicate-key',
  eslintIds: [
    'no-dupe-keys',
    'no-dupe-class-members',
    '@typescript-eslint/no-dupe-class-members',
    'react/jsx-no-duplicate-props',
    'lint/suspicious/noDuplicateObjectKeys',
  ],
  category: 'quality',
  title: 'A key is set twice',
  reason: 'The later value silently replaces the earlier one, or the file is rejected.',
  hint: 'Remove or rename one of them.',
  details: 'Covers object literals, class members, JSX attributes, JSON and YAML.',
  doubts: 'One in a test fixture.',
  severity: 'error',
  moderate: 'error',
  examples: {
    valid: [
      'const box = { get size() { return 1; }, set size(value) {} };',
      'class Cart {\n  add(id: string): void;\n  add(id: unknown) {}\n  static add() {}\n}',
      { code: '{ "//": "One.", "//": "Two." }', path: 'package.json' },
    ],
    invalid: [
      'const options = { retries: 1, "retries": 3 };',
      'class Cart {\n  total() {}\n  total() {}\n}',
      { code: 'const row = <tr className="a" className="b" />;', path: 'src/row.tsx' },
      { code: '{ "scripts": { "test": "jest", "test": "vitest" } }', path: 'package.json' },
      { code: 'env:\n  PORT: 80\n  PORT: 8080', path: 'deploy.yml' },
    ],
    doubtful: [{ code: 'const twice = { a: 1, a: 2 };', path: 'test/fixtures/keys.js' }],
  },
  create({ file, tree, report }) {
    if (parseErrorsOf(tree).length > 0) return {};
    const check = (members: readonly Member[]): void => {
      if (members.length < 2) return;
      for (const member of repeatedIn(members))
        report(member.name ?? member, {
          ...statementAbout(keyOf(member) ?? ''),
          doubtful: isFixture(file.path),
        });
    };
    const checkClass = ({ members }: ts.ClassLikeDeclaration): void => check(members);
    return {
      ObjectLiteralExpression(object: ts.ObjectLiteralExpression) {
        // As the target of an assignment it is a pattern, which may read one key twice.
        const { parent } = object;
        if (!ts.isBinaryExpression(parent) || parent.left !== object) check(object.properties);
      },
      JsxAttributes: ({ properties }: ts.JsxAttributes) => check(properties),
      ClassDeclaration: checkClass,
      ClassExpression: checkClass,
    };
  },
  async checkFile(file, report) {
    if (!file.language.data) return;
    for (const { key, start, end } of (await file.derive(dataFaultsOf)).duplicates) {
      if (!commentKey.test(key))
        report({ start, end, ...statementAbout(key), doubtful: isFixture(file.path) });
    }
  },
});
