import type { SourceFile } from '../../../engine/source-file.ts';
import { matchesGlobs } from '../../../text/globs.ts';
import { parseErrorsOf, syntaxTreeOf } from '../../syntax/parse.ts';
import { defineBuiltIn } from '../define.ts';
import { isFixture, testFiles } from '../file-roles.ts';

/** `=======` alone is no sign, as it also underlines headings. SEARCH and REPLACE mark edits in prompts. */
const marker = /^(?:<{7}|>{7})(?: (?!SEARCH|REPLACE)[^\s<>].*)?$/gm;

/** Whether it lies in a code block of a manual, or in a string of a test. */
function isQuoted(file: SourceFile, offset: number): boolean {
  if (file.language.script)
    return (
      matchesGlobs(testFiles, file.path) && parseErrorsOf(file.derive(syntaxTreeOf)).length === 0
    );
  const fences = file.text.slice(0, offset).match(/^\s*(?:```|~~~)/gm) ?? [];
  return /^(?:markdown|mdx)$/.test(file.language.name) && fences.length % 2 === 1;
}

const conflict = (ours: string, theirs: string): string =>
  [`${'<'.repeat(7)} HEAD`, ours, '='.repeat(7), theirs, `${'>'.repeat(7)} main`].join('\n');

export const conflictMarker = defineBuiltIn({
  id: 'quality/conflict-marker',
  category: 'quality',
  title: 'A merge conflict is not resolved',
  reason: 'The file holds both sides of the conflict and the markers between them.',
  hint: 'Keep the lines that belong, and remove the markers. Generate a lock file again.',
  details: 'Covers every text file, lock files and snapshots included.',
  doubts: 'Markers in a Markdown code block, a string of a test, or a test fixture.',
  severity: 'error',
  moderate: 'error',
  // A file that is left out by default is read only if a glob names it.
  files: [
    '**',
    '**/*{.lock,.snap}',
    '**/__snapshots__/*',
    '**/{package-lock.json,npm-shrinkwrap.json,pnpm-lock.yaml,go.sum}',
  ],
  examples: {
    valid: [{ code: 'Install\n=======\n', path: 'README.md' }],
    invalid: [
      { code: conflict('port: 80', 'port: 8080'), path: 'config.yml' },
      { code: conflict('  version "1.2.0"', '  version "1.3.0"'), path: 'yarn.lock' },
      { code: `Fixed the cart.\n${'>'.repeat(7)} main\n`, path: 'CHANGELOG.md' },
    ],
    doubtful: [{ code: `~~~\n${conflict('yours', 'theirs')}\n~~~`, path: 'docs/merging.md' }],
  },
  checkFile(file, report) {
    if (!file.text.includes('<<<<<<<') && !file.text.includes('>>>>>>>')) return;
    let isOpen = false;
    for (const { 0: line, index: start } of file.text.matchAll(marker)) {
      const opens = line.startsWith('<');
      const closesReported = isOpen && !opens;
      isOpen = opens;
      const isBare = line.length === 7;
      if (closesReported || (isBare && !(opens && /^={7}$/m.test(file.text)))) continue;
      report({
        start,
        end: start + line.length,
        message: 'A merge conflict marker is left here.',
        doubtful: isFixture(file.path) || isQuoted(file, start),
      });
    }
  },
});
