import { scriptsOf } from '../../engine/embedded.ts';
import { hasExtension, languageOf, moduleExtensions } from '../../engine/languages.ts';
import type { Project } from '../../engine/project.ts';
import { SourceFile } from '../../engine/source-file.ts';
import { blankLiterals } from './blank-literals.ts';
import { remembered } from '../../runtime/collections.ts';
import { digest } from '../../runtime/digest.ts';
import type { Brackets } from './brackets.ts';
import { matchBrackets } from './brackets.ts';
import type { ExportScan } from './export-scan.ts';
import { scanExports } from './export-scan.ts';
import type { ModuleImport } from './import-scan.ts';
import { scanImports } from './import-scan.ts';

export function holdsScript(path: string): boolean {
  return hasExtension(path, moduleExtensions);
}

/** A component's scripts as one text, with the rest blanked. */
function scriptsIn(path: string, text: string): string {
  const scripts = scriptsOf(new SourceFile({ path, text, size: text.length, side: 'head' }));
  return scripts.reduce(
    (joined, { text: next, embedding }) => joined + next.slice(joined.length, embedding?.block.end),
    '',
  );
}

/** A module's brackets take several times the room of its text, and are used in one go. */
let lastMatched: { module: Module; brackets: Brackets } | undefined;

/** A script or a component, scanned as far as it is asked about. */
export class Module {
  readonly text: string;
  #digest: string | undefined;
  #code: string | undefined;
  #lineCount: number | undefined;
  #imports: ModuleImport[] | undefined;
  #exports: ExportScan | undefined;
  readonly #derived = new Map<unknown, unknown>();

  constructor(
    readonly path: string,
    readonly source: string,
    readonly cache?: Project['cache'],
  ) {
    this.text = languageOf(path).embeds ? scriptsIn(path, source) : source;
  }

  /** The text with its comments and the insides of its literals blanked. */
  get code(): string {
    return (this.#code ??= blankLiterals(this.text));
  }

  get lineCount(): number {
    return (this.#lineCount ??= this.source.split('\n').length);
  }

  get brackets(): Brackets {
    if (lastMatched?.module !== this)
      lastMatched = { module: this, brackets: matchBrackets(this.code) };
    return lastMatched.brackets;
  }

  get imports(): ModuleImport[] {
    return (this.#imports ??= this.cached('imports', () => scanImports(this.text, this.code)));
  }

  get exports(): ExportScan {
    if (!this.#exports) {
      const { names, ...rest } = this.cached('exports', () => {
        const scan = scanExports(this.text, this.code, () => this.brackets);
        return { ...scan, names: [...scan.names] };
      });
      this.#exports = { ...rest, names: new Set(names) };
    }
    return this.#exports;
  }

  /** For a scan that depends on the text alone, and gives what JSON can hold. Most neighbours of an edit stay the same. */
  cached<Value>(name: string, scan: () => Value): Value {
    if (!this.cache) return scan();
    const key = `${name}-${(this.#digest ??= digest(this.text))}`;
    const known = this.cache.getText(key);
    if (known !== undefined) return JSON.parse(known) as Value;
    const value = scan();
    this.cache.setText(key, JSON.stringify(value));
    return value;
  }

  /** Calls `make` once for this module. */
  derive<Value>(make: (module: Module) => Value): Value {
    return remembered(this.#derived, make, () => make(this)) as Value;
  }
}

const maxKeptCharacters = 4_000_000;
const kept = new Map<string, Module>();
let keptCharacters = 0;

/** An editor reviews the same neighbours on every key, so the scans of a text outlive a review. */
function moduleOf({ side, cache }: Project, path: string, text: string): Module {
  const key = `${side} ${path}`;
  const known = kept.get(key);
  if (known?.source === text && known.cache === cache) return known;
  keptCharacters += text.length - (known?.source.length ?? 0);
  if (keptCharacters > maxKeptCharacters) {
    kept.clear();
    keptCharacters = text.length;
  }
  const module = new Module(path, text, cache);
  kept.set(key, module);
  return module;
}

function storeOf(): Map<string, Promise<Module | undefined>> {
  return new Map();
}

/** Each is read and scanned once for all rules. Leaves out what is missing, binary or too large. */
export async function readModules(project: Project, paths: readonly string[]): Promise<Module[]> {
  const store = project.derive(storeOf);
  const wanted = [...new Set(paths)];
  const unread = wanted.filter((path) => !store.has(path));
  const texts = project.texts(unread);
  const moduleAt = async (path: string): Promise<Module | undefined> => {
    const text = (await texts).get(path);
    return text === undefined ? undefined : moduleOf(project, path, text);
  };
  for (const path of unread) store.set(path, moduleAt(path));
  const modules = await Promise.all(wanted.map((path) => store.get(path)));
  return modules.filter((module) => module !== undefined);
}
