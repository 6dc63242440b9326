import fs from 'node:fs';
import path from 'node:path';
import { projectRoot, runNode } from '../support/cli.ts';

async function lint(file: string, code: string) {
  const eslint = path.join(projectRoot, 'node_modules/eslint/bin/eslint.js');
  const { stdout } = await runNode(
    projectRoot,
    [eslint, '--stdin', '--stdin-filename', file, '--format', 'json'],
    { input: code },
  );
  return JSON.parse(stdout)[0].messages.map(({ line }) => line);
}

test('the linter refuses an import that runs against the layers, however it is written', async () => {
  const code = [
    "import '../../change/text.ts';",
    "import '../../review/reviewer.ts';",
    "export * from '../../config/settings.ts';",
    "await import('../../cli/check.ts');",
  ];
  expect(await lint('src/rules/text/new.ts', code.join('\n'))).toEqual([2, 3, 4]);
});

test('the linter refuses a re-export, which would hide where an import leads', async () => {
  const code = "export { LineIndex } from '../change/line-index.ts';";
  expect(await lint('src/engine/new.ts', code)).toEqual([1]);
});

test('no source file imports itself by way of others, even for types', () => {
  const source = path.join(projectRoot, 'src');
  const importsOf = (file: string) =>
    [
      ...fs
        .readFileSync(path.join(source, file), 'utf8')
        .matchAll(/(?:from |import\()'(\..*?\.ts)'/g),
    ]
      .map(([, specifier]) => path.join(path.dirname(file), specifier))
      .filter((imported) => fs.existsSync(path.join(source, imported)));
  const done = new Set<string>();
  const cycles: string[] = [];
  const visit = (file: string, trail: string[]) => {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file].join(' > '));
    else if (!done.has(file)) {
      for (const imported of importsOf(file)) visit(imported, [...trail, file]);
      done.add(file);
    }
  };
  const files = fs.readdirSync(source, { recursive: true }).map(String);
  for (const file of files.filter((name) => name.endsWith('.ts'))) visit(file, []);
  expect(done.size).toBeGreaterThan(100);
  expect(cycles).toEqual([]);
});
