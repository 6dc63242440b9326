import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { stringify } from 'yaml';
import { projectRoot } from '../support/cli.ts';
import { temporaryDirectory, writeFiles } from '../support/repository.ts';

const executable = path.join(
  projectRoot,
  'node_modules/@ast-grep/cli',
  process.platform === 'win32' ? 'ast-grep.exe' : 'ast-grep',
);

export function project(rules: Record<string, object>, files: Record<string, string>) {
  const root = temporaryDirectory();
  const documents = Object.entries(rules).map(([id, rule]) =>
    stringify({ id, language: 'TypeScript', message: 'Found.', ...rule }),
  );
  writeFiles(root, {
    '.hunkwise/config.yml': 'profile: none',
    'sgconfig.yml': 'ruleDirs: [rules]',
    'rules/all.yml': documents.join('---\n'),
    ...files,
  });
  return root;
}

/** Each finding as ast-grep's own command line gives it, with offsets in UTF-16 units. */
export function theirs(root: string) {
  const { stdout, stderr } = spawnSync(executable, ['scan', '--json=compact', 'src'], {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout)
    .map(({ file, ruleId, range, message, replacement, replacementOffsets }) => {
      const bytes = fs.readFileSync(path.join(root, file));
      const units = (offset: number) => bytes.subarray(0, offset).toString().length;
      const fix = replacementOffsets && [
        units(replacementOffsets.start),
        units(replacementOffsets.end),
        replacement,
      ];
      const place = `${file.replaceAll('\\', '/')}:${range.start.line + 1}-${range.end.line + 1}`;
      return JSON.stringify([ruleId, place, message, fix]);
    })
    .sort();
}

/** Our JSON messages, in the form of `theirs`. */
export function described(messages: any[]) {
  return messages
    .map(({ ruleId, path, line, endLine, message, fix }) =>
      JSON.stringify([
        ruleId,
        `${path}:${line}-${endLine}`,
        message,
        fix && [...fix.range, fix.text],
      ]),
    )
    .sort();
}
