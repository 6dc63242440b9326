// The app under load, on loopback, against the fake GitHub. It prints the table in docs/app.md.
import os from 'node:os';
import { parseArgs } from 'node:util';
import { format } from 'prettier';
import { hasRedis } from '../../test/app/redis-server.ts';
import { flood } from './flood.ts';
import { heapGrowth } from './heap.ts';
import { hugePull } from './huge-pull.ts';
import type { Findings } from './measures.ts';

const defaults = {
  pulls: 500,
  installations: 10,
  rate: 8,
  concurrency: 4,
  'huge-files': 1000,
  /** Seconds. By default, ten minutes for every 500 pull requests. */
  limit: 0,
  /** In place of the load run, measure the heap over this many jobs. */
  heap: 0,
};
const { values } = parseArgs({
  options: Object.fromEntries(
    Object.keys(defaults).map((name) => [name, { type: 'string' as const }]),
  ),
});
const size = { ...defaults };
for (const [name, text] of Object.entries(values)) {
  if (!/^[1-9]\d*$/.test(String(text))) throw new Error(`--${name} takes a whole number above 0.`);
  size[name] = Number(text);
}
size.limit ||= 600 * Math.ceil(size.pulls / 500);
if (!hasRedis) throw new Error('The load run needs redis-server on the PATH.');

const closers: (() => unknown)[] = [];
async function closeAll() {
  for (const close of closers.splice(0).reverse()) await close();
}
for (const signal of ['SIGINT', 'SIGTERM'])
  process.once(signal, () => closeAll().finally(() => process.exit(2)));

const onEnd = (close: () => unknown) => void closers.push(close);
const parts: Findings[] = [];
if (size.heap) {
  console.error(`Reviewing ${size.heap} pull requests, one at a time...`);
  parts.push(await heapGrowth(size.heap, onEnd).finally(closeAll));
} else {
  console.error(`Sending ${size.pulls} pull requests from ${size.installations} installations...`);
  parts.push(await flood(size, onEnd).finally(closeAll));
  console.error(`Reviewing one of ${size['huge-files']} files...`);
  parts.push(await hugePull(size['huge-files'], size.limit, onEnd).finally(closeAll));
}

const machine = `${os.availableParallelism()} cores, Node ${process.versions.node}`;
const rows = [
  ['Measure', 'Result'],
  ['---', '---'],
  ...parts.flatMap((part) => part.rows),
  ['Machine', machine],
];
console.log(
  await format(rows.map((row) => `| ${row.join(' | ')} |`).join('\n'), { parser: 'markdown' }),
);
for (const fault of parts.flatMap((part) => part.faults)) {
  console.error(fault);
  process.exitCode = 1;
}
