import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const oxlint = fileURLToPath(new URL('../../node_modules/oxlint/bin/oxlint', import.meta.url));

export interface Remark {
  ruleId: string;
  message: string;
  /** None for a remark about the whole file. */
  lines: number[];
}

interface Diagnostic {
  filename: string;
  message: string;
  code?: string;
  labels: { span: { line: number } }[];
}

/** What oxlint's default rules say about each file, in one run. */
export function lintWithOxlint(files: readonly { path: string; text: string }[]): Remark[][] {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'hunkwise-oxlint-'));
  try {
    const names = files.map((file, index) => {
      const name = `${index}-${path.basename(file.path)}`;
      fs.writeFileSync(path.join(root, name), file.text);
      return name;
    });
    const { stdout, stderr } = spawnSync(process.execPath, [oxlint, '--format', 'json', '.'], {
      cwd: root,
      encoding: 'utf8',
      maxBuffer: 1 << 28,
    });
    if (!stdout.includes('{')) throw new Error(`oxlint failed: ${stderr}${stdout}`);
    const diagnostics: Diagnostic[] = JSON.parse(stdout.slice(stdout.indexOf('{'))).diagnostics;
    return names.map((name) =>
      diagnostics
        .filter(({ filename }) => path.basename(filename) === name)
        .map(({ code, message, labels }) => ({
          ruleId: code ?? 'syntax error',
          message,
          lines: code ? labels.map(({ span }) => span.line) : [],
        })),
    );
  } finally {
    fs.rmSync(root, { recursive: true });
  }
}
