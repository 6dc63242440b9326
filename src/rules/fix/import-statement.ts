/** One thing that an import statement brings in. */
export interface Import {
  module: string;
  /** The name that it gets. An import for its side effects alone has none. */
  local?: string;
  /** A name, 'default', '*' for a namespace, or 'require' for all that `require` gives. */
  imported?: string;
  isType?: boolean;
  /** The statement that it was read from. */
  written: string;
}

const name = String.raw`[\p{ID_Start}_$][\p{ID_Continue}$]*`;
const source = String.raw`(?<quote>['"])(?<module>[^'"\n]+)\k<quote>`;
const named = String.raw`\{(?<named>[^{}]*)\}`;

const forms = [
  String.raw`import\s*${source}`,
  String.raw`import\s+(?<type>type\s+)?(?<byDefault>${name})\s+from\s*${source}`,
  String.raw`import\s*(?<type>type\s*)?(?:(?<byDefault>${name})\s*,\s*)?(?:${named}|\*\s*as\s+(?<namespace>${name})\s)\s*from\s*${source}`,
  String.raw`(?:const|let|var)\s*(?:${named}|(?<whole>${name}))\s*=\s*require\(\s*${source}\s*\)`,
].map((form) => new RegExp(String.raw`^\s*${form}\s*;?\s*$`, 'u'));

const specifier = new RegExp(
  String.raw`^(?<type>type\s+)?(?<imported>${name})(?:(?:\s+as\s+|\s*:\s*)(?<local>${name}))?$`,
  'u',
);

/** Reads one `import` or `require` statement of a rule, with no parser. Gives nothing for other text. */
export function readImport(written: string): Import[] | undefined {
  const parts = forms.map((form) => form.exec(written)?.groups).find(Boolean);
  if (!parts?.module) return undefined;
  const common = { module: parts.module, isType: Boolean(parts.type), written };
  const imports: Import[] = [];
  if (parts.byDefault) imports.push({ ...common, local: parts.byDefault, imported: 'default' });
  if (parts.namespace) imports.push({ ...common, local: parts.namespace, imported: '*' });
  if (parts.whole) imports.push({ ...common, local: parts.whole, imported: 'require' });
  for (const each of parts.named?.split(',').filter((item) => item.trim() !== '') ?? []) {
    const { type, imported, local = imported } = specifier.exec(each.trim())?.groups ?? {};
    if (!imported) return undefined;
    imports.push({ ...common, local, imported, isType: common.isType || Boolean(type) });
  }
  return imports.length > 0 ? imports : [common];
}
