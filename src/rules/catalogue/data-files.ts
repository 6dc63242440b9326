import type { Span } from '../../engine/finding.ts';
import type { SourceFile, SyntaxFault } from '../../engine/source-file.ts';

export interface DataFaults {
  syntax?: SyntaxFault;
  /** Each key that its object already has. */
  duplicates: (Span & { key: string })[];
}

/** The YAML parser reads about a megabyte a second. */
const maxYamlLength = 1_000_000;

const strictJsonName = /(?:^|\/)(?:package|package-lock|composer)\.json$/;
/** The tools that read these allow comments and trailing commas. */
const lenientJsonName =
  /\.jsonc$|(?:^|\/)(?:\.vscode|\.devcontainer|\.zed)\/|(?:^|[/.])(?:[tj]sconfig|\w+rc|devcontainer|deno|turbo|wrangler|renovate|appsettings)\b[^/]*$/;

/** Whether it has Helm, Jinja or ERB tags outside its strings and comments. */
function isTemplate(text: string): boolean {
  return /(?<!\$)\{\{|\{%|<%/.test(text.replace(/"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|(?<!\S)#.*/g, ''));
}

function isJsonLines(text: string): boolean {
  const lines = text.trim().split('\n');
  return lines.length > 1 && lines.every((line) => /^\{.*\}\s*$/.test(line));
}

function asSentence(errorName: string): string {
  return `${errorName.replace(/(?<=.)[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)}.`;
}

async function jsonFaults({ path, text }: SourceFile): Promise<DataFaults> {
  const { visit, printParseErrorCode } = await import('jsonc-parser');
  const isStrict = strictJsonName.test(path);
  const duplicates: DataFaults['duplicates'] = [];
  const objects: Set<string>[] = [];
  let syntax: SyntaxFault | undefined;
  let hasComments = false;
  let lastComma: number | undefined;
  let trailingComma: number | undefined;
  const close = (offset: number): void => {
    if (lastComma !== undefined && text.slice(lastComma + 1, offset).trim() === '')
      trailingComma ??= lastComma;
    lastComma = undefined;
  };
  visit(
    text,
    {
      onObjectBegin: () => void objects.push(new Set()),
      onObjectEnd(offset) {
        objects.pop();
        close(offset);
      },
      onArrayEnd: close,
      onObjectProperty(key, start, length) {
        if (objects.at(-1)?.has(key)) duplicates.push({ key, start, end: start + length });
        objects.at(-1)?.add(key);
      },
      onSeparator(character, offset) {
        lastComma = character === ',' ? offset : undefined;
      },
      onComment() {
        hasComments = true;
      },
      onError(error, offset) {
        syntax ??= { offset, message: asSentence(printParseErrorCode(error)) };
      },
    },
    { allowTrailingComma: true, disallowComments: isStrict, allowEmptyContent: !isStrict },
  );
  if (trailingComma !== undefined && !hasComments && !lenientJsonName.test(path))
    syntax ??= { offset: trailingComma, message: 'JSON allows no comma after the last item.' };
  if (!syntax) return { duplicates };
  return isTemplate(text) || isJsonLines(text) ? { duplicates: [] } : { syntax, duplicates: [] };
}

/** The YAML standard forbids these, and the parsers that most tools use accept them. */
const toleratedInYaml = /must be sufficiently indented|Comments must be separated/;

async function yamlFaults({ text }: SourceFile): Promise<DataFaults> {
  if (text.length > maxYamlLength || isTemplate(text)) return { duplicates: [] };
  const { isScalar, parseAllDocuments, visit } = await import('yaml');
  const documents = parseAllDocuments(text, { prettyErrors: false, uniqueKeys: false });
  const [error] = documents.flatMap(({ errors }) => errors);
  if (error) {
    const syntax = { offset: error.pos[0], message: error.message.replace(/\.?$/, '.') };
    return toleratedInYaml.test(error.message) ? { duplicates: [] } : { syntax, duplicates: [] };
  }
  const duplicates: DataFaults['duplicates'] = [];
  for (const document of documents) {
    visit(document, {
      Map(_, { items }) {
        const seen = new Set<unknown>();
        for (const { key } of items) {
          if (!isScalar(key) || !key.range || key.source === '<<') continue;
          const [start, end] = key.range;
          if (seen.has(key.value)) duplicates.push({ key: String(key.value), start, end });
          seen.add(key.value);
        }
      },
    });
  }
  return { duplicates };
}

/** What is wrong with a JSON or YAML file. Use it through `file.derive`. */
export async function dataFaultsOf(file: SourceFile): Promise<DataFaults> {
  const { data } = file.language;
  if (!data) return { duplicates: [] };
  return data === 'json' ? jsonFaults(file) : yamlFaults(file);
}

export const dataExtensions = ['.json', '.jsonc', '.yml', '.yaml'];
