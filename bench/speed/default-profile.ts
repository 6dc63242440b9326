import fs from 'node:fs';
import path from 'node:path';
import { Editor } from '../../test/lsp/editor.ts';
import { realSource, repositoryOf, sample } from './corpus.ts';
import type { Row } from './measure.ts';
import {
  hunkwise,
  median,
  messageKeys,
  node,
  race,
  requireAgreement,
  warm,
  within,
} from './measure.ts';
import { edited } from './scaling.ts';

const editorMilliseconds = 50;
const keystrokes = 40;

export async function commitHook(): Promise<Row[]> {
  const source = realSource();
  const repository = repositoryOf(source, { 'notes.txt': 'text\n' });
  const { root } = repository;
  const files = edited(sample(source, 20));
  repository.commit(files);
  repository.git('reset', '--quiet', '--soft', 'HEAD^');
  const ours = hunkwise(root, '--staged', '--no-cache');
  await warm(ours);
  requireAgreement(
    messageKeys(await ours(), ({ ruleId }) => ruleId),
    Object.keys(files)
      .filter((name) => files[name].includes('eval(globalThis.added'))
      .map((name) => `${path.join(root, name)} security/eval-usage`),
  );
  // As after each of an agent's edits.
  const afterOneEdit = () => {
    fs.appendFileSync(path.join(root, Object.keys(files)[0]), '\n');
    return hunkwise(root)();
  };
  const again = hunkwise(root, '--all');
  await warm(afterOneEdit);
  const [staged, oneEdit, bare] = await race(7, ours, afterOneEdit, node(root, '-e', '0'));
  repository.commit();
  await warm(again);
  requireAgreement(
    [(await again()).stdout],
    [(await hunkwise(root, '--all', '--no-cache')()).stdout],
  );
  const [repeated, bareAgain] = await race(15, again, node(root, '-e', '0'));
  const all = Object.keys(source).length;
  const row = (work: string, time: number, nodeTime: number, target?: number): Row =>
    within(work, time, nodeTime, target, '`node -e 0`');
  return [
    row(`\`check --staged\`, default profile, 20 files among ${all}`, staged, bare),
    row('`check` on that change after one more edit, with the cache', oneEdit, bare),
    row('`check --all` again, default profile, nothing changed', repeated, bareAgain, 3),
  ];
}

/** A request for code actions has the buffer reviewed at once, without the wait for a pause in typing. */
export async function editor(): Promise<Row[]> {
  const source = realSource();
  const linesOf = (text: string) => text.split('\n').length;
  const [[name, text]] = Object.entries(source)
    .filter(([name]) => name.startsWith('src/zod/'))
    .sort(([, a], [, b]) => Math.abs(linesOf(a) - 1000) - Math.abs(linesOf(b) - 1000));
  const { root } = repositoryOf(source, { 'notes.txt': 'text\n' });
  const client = await new Editor(root).start();
  const times: number[] = [];
  try {
    for (let key = 0; key < keystrokes; key++) {
      const start = performance.now();
      await client
        .type(name, `${text}eval(globalThis.typed${key});\n`)
        .actions(name, 0, ['quickfix']);
      times.push(performance.now() - start);
      const onLastLine = (await client.diagnostics(name)).filter(
        ({ range }) => range.start.line === linesOf(text) - 1,
      );
      requireAgreement(
        onLastLine.map(({ code }) => code),
        ['security/eval-usage'],
      );
    }
  } finally {
    await client.quit();
  }
  const time = median(times);
  return [
    {
      work: `The editor, default profile, one edit in a file of ${linesOf(text).toLocaleString('en')} lines`,
      times: `${time.toFixed(0)} ms`,
      ratio: '',
      target: `under ${editorMilliseconds} ms`,
      met: time < editorMilliseconds,
    },
  ];
}
