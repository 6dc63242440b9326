import { posix } from 'node:path';
import { aboutFile } from '../../../engine/project.ts';
import { defineBuiltIn } from '../define.ts';
import { testFiles } from '../file-roles.ts';
import { isSecretValue, namesSecret } from '../security/secret-values.ts';

/** Many projects commit an environment file of harmless defaults. */
function holdsOwnSettings(name: string, text: string): boolean {
  if (/example|sample|template|dist|default|test|\bci\b/i.test(name)) return false;
  const settings = [...text.matchAll(/^(?:export )?(\w+)=["']?([^\s"']+)/gm)];
  const isSecret = ([, key = '', value = '']: RegExpMatchArray): boolean =>
    namesSecret(key) && isSecretValue(key, value);
  return name.endsWith('.local') ? settings.length > 0 : settings.some(isSecret);
}

function descriptionOf(name: string, text: string): string | undefined {
  if (name.startsWith('.env'))
    return holdsOwnSettings(name, text) ? 'an environment file with private values' : undefined;
  if (/\.log\b|^nohup/.test(name)) return 'a log';
  return /\.(?:orig|rej)$/.test(name)
    ? 'left over from a merge or a patch'
    : 'made by an editor or the operating system';
}

export const strayFile = defineBuiltIn({
  id: 'quality/stray-file',
  category: 'quality',
  title: 'A file was committed by accident',
  reason: "It belongs to one person's machine, and may hold private data.",
  hint: 'Remove it with `git rm --cached`, and add it to .gitignore.',
  details:
    'Covers `.DS_Store`, `Thumbs.db`, swap files, logs, `.orig` and `.rej` files, `.env.local`, and any other `.env` file that gives a secret a real value.',
  severity: 'warning',
  moderate: 'warning',
  files: [
    '**/{.DS_Store,Thumbs.db,desktop.ini,nohup.out,.*.sw[op],*.log,*.log.[0-9]*,*.orig,*.rej}',
    '**/{.env,.env.*}',
  ],
  pathOnly: true,
  ignores: [...testFiles, '**/{example,examples}/**'],
  examples: {
    valid: [
      { code: 'PORT=3000\nAPI_TOKEN=your-token-here', path: '.env' },
      { code: 'DB_PASSWORD=hunter42x', path: '.env.example' },
    ],
    invalid: [
      { code: 'Bud1', path: 'src/.DS_Store' },
      { code: 'Listening on 3000', path: 'logs/server.log' },
      { code: 'DB_PASSWORD=hunter42x', path: '.env' },
    ],
  },
  checkFile({ path, text }, report) {
    const description = descriptionOf(posix.basename(path), text);
    if (description) report(aboutFile(`This file is ${description}, and should not be committed.`));
  },
});
