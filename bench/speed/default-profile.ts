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
  const [mine, bare] = await race(7, ours, node(root, '-e', '0'));
  const work = `\`check --staged\`, default profile, 20 files among ${Object.keys(source).length}`;
  return [within(work, mine, bare, undefined, '`node -e 0`')];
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
