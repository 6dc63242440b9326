import type { FileContent, Snapshot } from '../../change/snapshot.ts';
import { decodeText, isUtf32, looksBinary } from '../../change/text.ts';
import { bytesPerMegabyte } from '../../config/defaults.ts';
import { extensionOf, languageOf } from '../../engine/languages.ts';

export const filesPerBatch = 200;

const binaryExtensions = new Set(
  (
    '.png .jpg .jpeg .gif .webp .avif .ico .icns .bmp .tiff .psd .pdf .zip .gz .tgz .bz2 .xz .7z .rar .tar .jar .woff .woff2 .ttf .otf .eot ' +
    '.mp3 .mp4 .mov .webm .wav .ogg .flac .wasm .bin .exe .dll .so .dylib .node .class .pyc .sqlite .parquet .docx .xlsx .pptx'
  ).split(' '),
);

export function hasBinaryName(path: string): boolean {
  return binaryExtensions.has(extensionOf(path));
}

export type Reading =
  | { text: string; size: number }
  | { binary: true; size: number }
  /** A clause with the cause, then the way out. */
  | { unreadable: string; size?: number; tooLarge?: true };

function isSourceCode(path: string): boolean {
  const { script, embeds, grammar } = languageOf(path);
  return Boolean(script ?? embeds ?? grammar?.comments);
}

function interpret(path: string, content: FileContent | undefined, maxMegabytes: number): Reading {
  if (!content)
    return {
      unreadable:
        'it could not be found. Run the review again, or rename it if its name is not UTF-8',
    };
  if ('error' in content)
    return { unreadable: `${content.error}. Run the review again, or add the file to "ignore"` };
  // A stray zero byte must not let source code pass as a binary.
  const isSource = isSourceCode(path);
  if ('size' in content) {
    if (hasBinaryName(path) || (content.binary && !isSource))
      return { binary: true, size: content.size };
    const megabytes = (content.size / bytesPerMegabyte).toFixed(1);
    return {
      size: content.size,
      tooLarge: true,
      unreadable: `it is ${megabytes} MB, over the limit of ${maxMegabytes} MB. Raise "limits.file-mb", or add the file to "ignore"`,
    };
  }
  const size = content.bytes.length;
  if (isUtf32(content.bytes))
    return { size, unreadable: 'it is UTF-32. Save it as UTF-8, or add the file to "ignore"' };
  if (!isSource && looksBinary(content.bytes)) return { binary: true, size };
  const text = content.text ?? decodeText(content.bytes).text;
  if (!text.startsWith('version https://git-lfs.github.com/spec/')) return { text, size };
  return isSource
    ? { size, unreadable: 'it is a Git LFS pointer. Store it in git, or add the file to "ignore"' }
    : { binary: true, size };
}

export async function readFiles(
  snapshot: Snapshot,
  paths: readonly string[],
  maxMegabytes: number,
): Promise<Map<string, Reading>> {
  const contents =
    paths.length > 0 ? await snapshot.read(paths, maxMegabytes * bytesPerMegabyte) : undefined;
  return new Map(paths.map((path) => [path, interpret(path, contents?.get(path), maxMegabytes)]));
}

/** Leaves out a file that is missing, binary or too large. Throws if a file cannot be read. */
export async function readTexts(
  snapshot: Snapshot,
  paths: readonly string[],
  maxMegabytes: number,
): Promise<Map<string, string>> {
  const texts = new Map<string, string>();
  if (paths.length === 0) return texts;
  for (const [path, content] of await snapshot.read(paths, maxMegabytes * bytesPerMegabyte)) {
    const reading = interpret(path, content, maxMegabytes);
    if ('text' in reading) texts.set(path, reading.text);
    else if ('unreadable' in reading && reading.size === undefined)
      throw new Error(`${path} could not be read: ${reading.unreadable}.`);
  }
  return texts;
}
