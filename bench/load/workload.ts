import fs from 'node:fs';
import path from 'node:path';
import type { FakeGitHub } from '../../test/fake-github/index.ts';
import { projectRoot } from '../../test/support/cli.ts';

/** The built-in rules of the default profile run as well. */
const rules = {
  '.hunkwise/config.yml': 'profile: moderate\n',
  '.hunkwise/rules/hosts.yml': [
    '- { id: no-staging, message: Read the host from the settings., type: grep, pattern: staging-host }',
    '- { id: no-legacy, message: This host is going away., type: grep, pattern: legacy-host, severity: warning }',
  ].join('\n'),
};

/** Real source: ESLint's rules, about 270 lines each. */
function sources(count: number): [path: string, text: string][] {
  const directory = path.join(projectRoot, 'node_modules/eslint/lib/rules');
  const texts = fs
    .readdirSync(directory)
    .filter((name) => name.endsWith('.js'))
    .sort()
    .map((name) => fs.readFileSync(path.join(directory, name), 'utf8'));
  return Array.from({ length: count }, (_, index) => [
    `src/file-${index}.js`,
    texts[index % texts.length],
  ]);
}

const withLine = (text: string, value: string) => `${text}module.exports.host = '${value}';\n`;

/** Each edits three files. Half add an error and half a warning, so each is due exactly one review. */
export async function openPulls(github: FakeGitHub, count: number, installations: number) {
  const files = sources(150);
  const repositories = [];
  for (let index = 0; index < installations; index++)
    repositories.push(
      await github.createRepository(`team-${index}/service`, {
        ...rules,
        ...Object.fromEntries(files),
      }),
    );
  const pulls = [];
  for (let index = 0; index < count; index++) {
    const fails = Math.floor(index / installations) % 2 === 0;
    const change = [fails ? 'staging-host' : 'legacy-host', `a${index}`, `b${index}`].map(
      (value, offset) => {
        const [name, text] = files[(index * 7 + offset) % files.length];
        return [name, withLine(text, value)];
      },
    );
    const pull = await repositories[index % installations].openPull(Object.fromEntries(change));
    pulls.push({ pull, expected: fails ? 'failure' : 'success' });
  }
  return pulls;
}

export async function openHugePull(github: FakeGitHub, count: number) {
  const files = sources(count);
  const change = files.map(([name, text], index) => [
    name,
    withLine(text, index ? name : 'staging-host'),
  ]);
  return github.openPull({ ...rules, ...Object.fromEntries(files) }, Object.fromEntries(change));
}
