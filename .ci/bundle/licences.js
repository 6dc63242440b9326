import fs from 'node:fs';
import path from 'node:path';
import { root } from './project.js';

function noticeOf(directory) {
  const location = path.join(root, directory);
  const { name, version, license } = JSON.parse(
    fs.readFileSync(path.join(location, 'package.json'), 'utf8'),
  );
  const texts = fs
    .readdirSync(location)
    .filter((file) => /^(licen[sc]e|copying|notice)/i.test(file))
    .sort()
    .map((file) =>
      fs.readFileSync(path.join(location, file), 'utf8').replaceAll('\r\n', '\n').trim(),
    );
  return [`${name} ${version} (${license?.type ?? license ?? 'see below'})`, ...texts].join('\n\n');
}

export function licenceNotices(packages) {
  // The compiler is bundled from inside @ts-morph/common, which does not repeat its licence.
  const notices = new Set([...packages, 'node_modules/typescript'].map(noticeOf));
  const grammars = fs.readFileSync(path.join(root, '.ci/bundle/grammar-notices.txt'), 'utf8');
  const sections = [...[...notices].sort(), grammars.trim()];
  return `The files in vendor/ hold these packages.\n\n${sections.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}
