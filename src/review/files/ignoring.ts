import type { Snapshot } from '../../change/snapshot.ts';
import { decodeText } from '../../change/text.ts';
import { isRuleLocation } from '../../config/configuration.ts';
import { lastMatch } from '../../text/globs.ts';
import { extensionOf } from '../../engine/languages.ts';
import type { SkipReason } from '../../engine/report.ts';
import type { ResolvedConfig } from '../rules/resolved-config.ts';

const words = (list: string): Set<string> => new Set(list.split(' '));

const toolDirectories = words(
  'node_modules bower_components jspm_packages .yarn .next .nuxt .svelte-kit .turbo .venv __pycache__ __generated__ __snapshots__',
);
/** Below a `src` directory these names are the team's own code. */
const outputDirectories = words('dist build out coverage vendor third_party');
const lockFiles = words(
  'package-lock.json npm-shrinkwrap.json pnpm-lock.yaml bun.lockb go.sum .pnp.cjs .pnp.loader.mjs',
);
const generatedName =
  /\.(?:lock|map|snap|tsbuildinfo|min\.\w+|bundle\.js|generated\.[\w.]+|gen\.\w+|pb\.go)$|_pb2?\.[\w.]+$/;
const binaryExtensions = words(
  '.png .jpg .jpeg .gif .webp .avif .ico .icns .bmp .tiff .psd .pdf .zip .gz .tgz .bz2 .xz .7z .rar .tar .jar .woff .woff2 .ttf .otf .eot ' +
    '.mp3 .mp4 .mov .webm .wav .ogg .flac .wasm .exe .dll .so .dylib .node .class .pyc .sqlite .parquet .docx .xlsx .pptx',
);
const generatedHeader =
  /^\W*(?:.*@generated\b|.*\bgenerated\b.*\bdo not (?:edit|modify)|(?:this (?:file|code) (?:is|was|has been) )?auto(?:matically |-| )?generated\b)/im;

export function hasBinaryName(path: string): boolean {
  return binaryExtensions.has(extensionOf(path));
}

/** Long lines are not enough, or a file could hide by being joined up: its parameters must be mangled too. */
function isMinified(path: string, text: string): boolean {
  if (!/\.[cm]?js$/.test(path)) return false;
  const longLines = text
    .slice(0, 20_000)
    .split('\n')
    .filter((line) => line.length > 1000);
  return (longLines.join('').match(/\([a-z](?:,[a-z])*\)(?:\{|=>)/g)?.length ?? 0) >= 10;
}

export function looksGenerated(path: string, text: string): boolean {
  return hasGeneratedHeader(text) || isMinified(path, text);
}

function hasGeneratedHeader(text: string): boolean {
  const opening = text.slice(0, 1000).split('\n', 10);
  return opening.some(
    (line) => /^\s*(?:\/\/|\/?\*|#|<!--|--)/.test(line) && generatedHeader.test(line),
  );
}

function isIgnoredByDefault(path: string): boolean {
  const directories = path.split('/');
  const name = directories.pop() ?? '';
  const source = directories.indexOf('src');
  const isOutput = (directory: string, depth: number): boolean =>
    outputDirectories.has(directory) && (source === -1 || depth < source);
  return (
    lockFiles.has(name) ||
    generatedName.test(name) ||
    directories.some(
      (directory, depth) => toolDirectories.has(directory) || isOutput(directory, depth),
    )
  );
}

/** The globs that the root `.gitattributes` marks as generated or vendored, with `!` where it unmarks them. */
async function generatedGlobs(snapshot: Snapshot): Promise<string[]> {
  const content = (await snapshot.read(['.gitattributes'], 1_000_000)).get('.gitattributes');
  const lines = content && 'bytes' in content ? decodeText(content.bytes).text.split('\n') : [];
  return lines.flatMap((line) => {
    const match =
      /^\s*("[^"]+"|[^#\s]\S*)\s(?:.*\s)?([-!]?)linguist-(?:generated|vendored)(=false)?(?:=true)?(?:\s|$)/.exec(
        line,
      );
    return match ? [`${match[2] || match[3] ? '!' : ''}${match[1]?.replaceAll('"', '')}`] : [];
  });
}

export interface FileFilter {
  /** Why a file is not reviewed, as far as its path tells. */
  reasonToSkip(path: string): SkipReason | undefined;
  /** The settings bring it back with `!`, whatever else would leave it out. */
  isRestored(path: string): boolean;
}

/** `trusted` is where the rules come from, so a pull request cannot exempt its own files. */
export async function openFileFilter(
  { ignore, ids }: ResolvedConfig,
  trusted: Snapshot,
): Promise<FileFilter> {
  const generated = await generatedGlobs(trusted);
  const ruleFiles = new Set(
    ids.specs.filter(({ advisory }) => !advisory).map(({ origin }) => origin.path),
  );
  return {
    isRestored: (path) => lastMatch(ignore, path) === false,
    reasonToSkip(path) {
      const listed = lastMatch(ignore, path);
      if (listed === false) return undefined;
      if (listed || isIgnoredByDefault(path) || isRuleLocation(path) || ruleFiles.has(path))
        return 'ignored';
      return lastMatch(generated, path) ? 'generated' : undefined;
    },
  };
}
