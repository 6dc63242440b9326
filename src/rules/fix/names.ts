import { ts } from 'ts-morph';
import type { Edit, NameSupply, Span } from '../../engine/finding.ts';
import { applyEdits } from '../../engine/fix.ts';
import type { SourceFile } from '../../engine/source-file.ts';
import { groupBy } from '../../runtime/collections.ts';
import { isDeclaredAround, isGlobalHere, isStandardName } from './globals.ts';
import type { Import } from './import-statement.ts';
import { readImport } from './import-statement.ts';
import type { ModuleSyntax } from './module-syntax.ts';
import { moduleOf, moduleSyntaxOf } from './module-syntax.ts';
import type { Placed } from './rebinding.ts';
import { nameSpanOf, place, rebound, touches } from './rebinding.ts';
import type { Reference } from './references.ts';
import { parseForNames, referencesIn } from './references.ts';

/** A script, and what each name in it refers to. */
export interface Resolved {
  script: SourceFile;
  tree: ts.SourceFile;
  references: Reference[];
  /** The names that it uses and does not declare. */
  undeclared: ReadonlySet<string>;
}

/** A clause that says why an edit may not be made, or else the imports that it needs. */
export type NameVerdict = string | Import[];

export function resolve(script: SourceFile): Resolved {
  const tree = parseForNames(script.text, script.language);
  const references = referencesIn(tree);
  const undeclared = references.filter((each) => !each.declaration).map(({ name }) => name);
  return { script, tree, references, undeclared: new Set(undeclared) };
}

function isPackage(module: string): boolean {
  return /^(?:@\w|\w)/.test(module);
}

function packageOf(module: string): string {
  return /^(?:@[^/]+\/)?[^/]+/.exec(module.replace(/^node:/, ''))?.[0] ?? module;
}

function isInOwnDefinition({ start, declaration }: Reference): boolean {
  if (!declaration || start < declaration.pos || start >= declaration.end) return false;
  return ts.isVariableDeclaration(declaration) || ts.isFunctionDeclaration(declaration);
}

/** Why a name that a template wrote is not the thing that its rule means, though it is declared. */
function mistakenName(
  name: string,
  declaration: ts.Declaration,
  meant?: Import,
): string | undefined {
  if (!meant) return undefined;
  const module = moduleOf(declaration);
  const isLocal = ts.findAncestor(
    declaration.parent,
    (each) => ts.isBlock(each) || ts.isFunctionLike(each),
  );
  const isOtherPackage =
    module !== undefined &&
    [module, meant.module].every(isPackage) &&
    packageOf(module) !== packageOf(meant.module);
  return isLocal || isOtherPackage
    ? `\`${name}\` is something else here than the rule imports from "${meant.module}"`
    : undefined;
}

function whyNotImportable(wanted: Import, syntax: ModuleSyntax): string | undefined {
  const needs = `it needs \`${wanted.written.trim()}\``;
  if (syntax === 'classic') return `${needs}, and this script is not a module`;
  if (syntax === 'commonjs' && wanted.imported === 'default')
    return `${needs}, and this file uses require. Add that form to the rule's \`imports\``;
  return undefined;
}

/** Of several statements for one name, that in the file's own syntax. */
function importFor(name: string, supply: NameSupply, syntax: ModuleSyntax): Import | undefined {
  const all = (supply.imports ?? [])
    .flatMap((each) => readImport(each) ?? [])
    .filter(({ local }) => local === name);
  const isOwnSyntax = ({ written }: Import): boolean =>
    /^\s*import\b/.test(written) !== (syntax === 'commonjs');
  return all.find(isOwnSyntax) ?? all[0];
}

async function judgeEdit(
  { edit, now, before, after }: Placed,
  { script, tree, undeclared }: Resolved,
  syntax: ModuleSyntax,
): Promise<NameVerdict> {
  const supply = edit.names ?? {};
  const isFragment = supply.isExample && !ts.isExternalModule(tree);
  const refersOutside =
    (span: Span) =>
    ({ declaration }: Reference) =>
      !declaration || !touches(span, nameSpanOf(declaration));
  const used = groupBy(before.filter(refersOutside(edit)), ({ name }) => name);
  const uses = groupBy(after.filter(refersOutside(now)), ({ name }) => name);
  for (const { name } of after.filter((each) => !refersOutside(now)(each))) {
    if (
      (uses.get(name)?.length ?? 0) < (used.get(name)?.length ?? 0) &&
      used.get(name)?.[0]?.declaration
    )
      return `its own \`${name}\` would hide the one that the code uses`;
  }

  const sideEffects = (supply.imports ?? [])
    .flatMap((each) => readImport(each) ?? [])
    .filter(({ local }) => !local);
  const imports = [...sideEffects];
  for (const [name, all] of uses) {
    const missing = all.filter(({ declaration }) => !declaration).length;
    const missingBefore = used.get(name)?.filter(({ declaration }) => !declaration).length ?? 0;
    const meant = importFor(name, supply, syntax);
    const [first] = all;
    if (missing === 0 && first?.declaration && !before.some((each) => each.name === name)) {
      // Renaming a recursive function brings in no recursion.
      if (isInOwnDefinition(first) && !before.some(isInOwnDefinition))
        return `it would use \`${name}\` inside the definition of \`${name}\``;
      const mistake = mistakenName(name, first.declaration, meant);
      if (mistake) return mistake;
    }
    if (missing <= missingBefore || isDeclaredAround(name, script)) continue;
    if (meant) {
      imports.push(meant);
      continue;
    }
    if (isFragment || supply.globals?.includes(name)) continue;
    if ((await isGlobalHere(name, script, undeclared)) || (await isStandardName(name, script)))
      continue;
    // Code that is no module may get names from scripts that cannot be seen, and one such is swapped for another.
    const swapped = [...used].filter(
      ([old, [reference]]) => !reference?.declaration && !uses.has(old),
    );
    const standard = await Promise.all(swapped.map(([old]) => isStandardName(old, script)));
    if (standard.includes(false) && (syntax === 'unknown' || syntax === 'classic')) continue;
    return `\`${name}\` is not defined in this file. Add its import to the rule's \`imports\`, or list it under \`globals\``;
  }
  return imports.map((each) => whyNotImportable(each, syntax)).find(Boolean) ?? imports;
}

/**
 * Judges edits together, as renaming an import and its uses is sound only as a whole. They are in
 * order and do not overlap. Only those that templates made are judged.
 */
export async function judgeNames(
  resolved: Resolved,
  edits: readonly Edit[],
): Promise<Map<Edit, NameVerdict>> {
  const { script, tree, references } = resolved;
  const syntax = moduleSyntaxOf(script, tree);
  const verdicts = new Map<Edit, NameVerdict>();
  for (let left = edits; left.some(({ names }) => names);) {
    const after = referencesIn(parseForNames(applyEdits(script.text, left), script.language));
    const placed = place(left, references, after);
    const blamed = rebound(placed, references, after);
    for (const each of placed.filter(({ edit }) => edit.names))
      verdicts.set(each.edit, blamed.get(each) ?? (await judgeEdit(each, resolved, syntax)));
    const sound = left.filter((edit) => typeof verdicts.get(edit) !== 'string');
    if (sound.length === left.length) break;
    left = sound;
  }
  return verdicts;
}
