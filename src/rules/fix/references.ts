import { ts } from 'ts-morph';
import type { Language } from '../../engine/language-table.ts';
import { programOf } from '../syntax/faults.ts';
import { parseScript } from '../syntax/parse.ts';
import { languageNamed } from '../../engine/languages.ts';

/** A use of a name. */
export interface Reference {
  name: string;
  start: number;
  /** Where the file declares it. A global has none, and nor has a name that is missing. */
  declaration?: ts.Declaration;
}

function isReference(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isExportSpecifier(parent))
    return !parent.parent.parent.moduleSpecifier && (parent.propertyName ?? parent.name) === node;
  if (ts.isQualifiedName(parent) && parent.right === node) return false;
  if (ts.isJsxNamespacedName(parent) || node.text === 'this') return false;
  const fields = parent as unknown as Record<string, ts.Node | undefined>;
  if (fields.tagName === node) return !/^[a-z]|-/.test(node.text);
  if (ts.isTypeReferenceNode(parent) && node.text === 'const') return false;
  if (
    ts.findAncestor(parent, (each) => !ts.isQualifiedName(each))?.kind === ts.SyntaxKind.ImportType
  )
    return false;
  return ![fields.name, fields.propertyName, fields.label].includes(node);
}

function isValue({ parent }: ts.Identifier): boolean {
  const user = ts.findAncestor(
    parent,
    (each) => !ts.isQualifiedName(each) && !ts.isPropertyAccessExpression(each),
  );
  if (!user || ts.isExportSpecifier(user) || ts.isExportAssignment(user)) return false;
  return !ts.isTypeNode(user) && !ts.isImportEqualsDeclaration(user);
}

/** Always as TypeScript: in JavaScript the compiler takes `a.b = 1` for a declaration of `a`. */
export function parseForNames(text: string, language: Language): ts.SourceFile {
  const name = language.script?.jsx ? 'tsx' : 'ts';
  return parseScript(`/names.${name}`, text, false, languageNamed(name));
}

export function referencesIn(tree: ts.SourceFile): Reference[] {
  const checker = programOf(tree).getTypeChecker();
  const { Value, Type, Namespace, Alias } = ts.SymbolFlags;
  const references: Reference[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isIdentifier(node) && isReference(node)) {
      const needsValue = isValue(node);
      const meaning = needsValue ? Value | Alias : Value | Type | Namespace | Alias;
      const declaration = checker
        .resolveName(node.text, node, meaning, false)
        ?.declarations?.find((each) => !(needsValue && ts.isTypeOnlyImportDeclaration(each)));
      references.push({ name: node.text, start: node.getStart(tree), declaration });
    }
    ts.forEachChild(node, visit);
  };
  visit(tree);
  return references.sort((a, b) => a.start - b.start);
}
