import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'yaml';
import { table } from './figures.ts';
import { reviewFolder } from './project.ts';

interface Fault {
  rule: string;
  path: string;
  code: string;
}

/** `@@20@@` stands for 20 random letters and digits, and `@@U20@@` for capitals, so that the list holds no credential. */
function withSecrets({ path: seed, code }: Fault): string {
  return code.replace(/@@(U?)(\d+)@@/g, (_, upper: string, length: string, offset: number) => {
    const text = createHash('shake256', { outputLength: 2 * Number(length) + 16 })
      .update(`${seed}${offset}`)
      .digest('base64')
      .replace(/\W/g, '')
      .slice(0, Number(length));
    return upper ? text.toUpperCase() : text;
  });
}

const list = process.argv[2] ?? fileURLToPath(new URL('planted-faults.yml', import.meta.url));
const faults: Fault[] = parse(fs.readFileSync(list, 'utf8'));
const rules = [...new Set(faults.map(({ rule }) => rule))];
const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'hunkwise-recall-')));

function foundWith(named: string[]): Fault[] {
  const results = reviewFolder(root, named);
  return faults.filter((fault) =>
    results
      .find(({ filePath }) => filePath === path.join(root, fault.path))
      ?.messages.some(({ ruleId }) => ruleId === fault.rule),
  );
}

try {
  for (const fault of faults) {
    const file = path.join(root, fault.path);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, withSecrets(fault));
  }
  const [byDefault, askedFor] = [foundWith([]), foundWith(rules)];
  for (const fault of faults.filter((each) => !byDefault.includes(each)))
    console.log(
      `${askedFor.includes(fault) ? 'doubtful' : 'missed  '} ${fault.rule} ${fault.path}`,
    );
  const columns = [faults, byDefault, askedFor];
  const rows = rules.map((id) => [
    `\`${id}\``,
    ...columns.map((some) => some.filter(({ rule }) => rule === id).length),
  ]);
  const header = ['Rule', 'Faults', 'Found by default', 'Found when asked for'];
  console.log(`\n${table(header, [...rows, ['All', ...columns.map(({ length }) => length)]])}`);
} finally {
  fs.rmSync(root, { recursive: true });
}
