import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Connection, Diagnostic } from 'vscode-languageserver/node';
import { remembered } from '../../runtime/collections.ts';

/** Editors spell one file's address in several ways, such as `c%3A` for `C:`. */
function fileOf(uri: string): string {
  return fileURLToPath(uri).replace(/^[a-z]:/, (drive) => drive.toUpperCase());
}

/**
 * Each publication replaces all of a file's diagnostics, and a rule file can have two sources of
 * them: its own buffer, and the workspace that loads it.
 */
export class DiagnosticsBoard {
  readonly #files = new Map<string, Map<unknown, Diagnostic[]>>();

  constructor(readonly connection: Connection) {}

  post(source: unknown, uri: string, diagnostics: Diagnostic[], version?: number): void {
    const sources = remembered(this.#files, fileOf(uri), () => new Map<unknown, Diagnostic[]>());
    if (diagnostics.length > 0) sources.set(source, diagnostics);
    else sources.delete(source);
    if (sources.size === 0) this.#files.delete(fileOf(uri));
    void this.connection.sendDiagnostics({
      uri,
      version,
      diagnostics: [...sources.values()].flat(),
    });
  }

  /** Takes back all that a source has posted. */
  withdraw(source: unknown): void {
    for (const [file, sources] of this.#files)
      if (sources.has(source)) this.post(source, pathToFileURL(file).href, []);
  }
}
