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
import { contains, overlaps } from './outline.ts';
import type { Reference } from './references.ts';
import { parseForNames, referencesIn } from './references.ts';

/** A script, and what each name in it refers to. */
export interface Resolved {
  script: SourceFile;
  tree: ts.SourceFile;
  references: Reference[];
}

/** A clause that says why an edit may not be made, or else the imports that it needs. */
export type NameVerdict = string | Import[];

/** An edit, and the names in its place before and after it. */
interface Placed {
  edit: Edit;
  /** In the edited text. */
  now: Span;
  before: Reference[];
  after: Reference[];
}

export function resolve(script: SourceFile): Resolved {
  const tree = parseForNames(script.text, script.language);
  return { script, tree, references: referencesIn(tree) };
}

function nameSpanOf(declaration: ts.Declaration): Span {
  const name = ts.getNameOfDeclaration(declaration) ?? declaration;
  return { start: name.getStart(), end: name.end };
}

/** A deletion touches the name that it shortens. */
function touches(span: Span, name: Span): boolean {
  return span.start === span.end ? contains(name, span) : overlaps(span, name);
}

function place(edits: readonly Edit[], before: Reference[], after: Reference[]): Placed[] {
  let growth = 0;
  return edits.map((edit) => {
    const now = { start: edit.start + growth, end: edit.start + growth + edit.text.length };
    growth += edit.text.length - (edit.end - edit.start);
    const near = (references: Reference[], span: Span): Reference[] =>
      references.filter(
        ({ start, name }) => start <= span.end && span.start <= start + name.length,
      );
    return { edit, now, before: near(before, edit), after: near(after, now) };
  });
}

function isPackage(module: string): boolean {
  return /^(?:@\w|\w)/.test(module);
}

function packageOf(module: string): string {
  return /^(?:@[^/]+\/)?[^/]+/.exec(module.replace(/^node:/, ''))?.[0] ?? module;
}

/** Why a name that a template wrote is not the thing that its rule means, though it is declared. */
function mistakenName(
  { name, start }: Reference,
  declaration: ts.Declaration,
  meant?: Import,
): string | undefined {
  const isDefinition =
    ts.isVariableDeclaration(declaration) || ts.isFunctionDeclaration(declaration);
  if (isDefinition && declaration.pos <= start && start < declaration.end)
    return `it would use \`${name}\` inside the definition of \`${name}\``;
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
  { script, tree, references }: Resolved,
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
      const mistake = mistakenName(first, first.declaration, meant);
      if (mistake) return mistake;
    }
    if (missing <= missingBefore || isDeclaredAround(name, script)) continue;
    if (meant) {
      imports.push(meant);
      continue;
    }
    const undeclared = new Set(
      references.filter((each) => !each.declaration).map((each) => each.name),
    );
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

/** Names outside the edits that lose their declaration or get another, each with the edits that may be to blame. */
function rebound(placed: Placed[], before: Reference[], after: Reference[]): Map<Placed, string> {
  const moved = (offset: number): number => {
    const last = placed.findLast(({ edit }) => edit.end <= offset);
    return last ? offset + last.now.end - last.edit.end : offset;
  };
  const isEdited = (span: Span): boolean => placed.some(({ edit }) => touches(edit, span));
  const edited = new Set(placed.flatMap((each) => each.before));
  const byStart = new Map(after.map((each) => [each.start, each.declaration]));
  const blamed = new Map<Placed, string>();
  for (const reference of before) {
    const { name, declaration } = reference;
    if (!declaration || edited.has(reference) || !byStart.has(moved(reference.start))) continue;
    const declared = nameSpanOf(declaration);
    const current = byStart.get(moved(reference.start));
    if (current && (nameSpanOf(current).start === moved(declared.start) || isEdited(declared)))
      continue;
    const statement = ts.findAncestor(declaration, ts.isStatement) ?? declaration;
    const suspects = [
      placed.filter(({ now }) => current && touches(now, nameSpanOf(current))),
      placed.filter(({ edit }) => touches(edit, declared)),
      placed.filter(({ edit }) =>
        touches(edit, { start: statement.getStart(), end: declared.end }),
      ),
      placed,
    ].find((each) => each.length > 0);
    for (const each of suspects ?? [])
      blamed.set(
        each,
        `\`${name}\` is used elsewhere, and would ${current ? 'mean something else' : 'not be defined'} there`,
      );
  }
  return blamed;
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
