import { realSource, repositoryOf, sample } from './corpus.ts';
import type { Row } from './measure.ts';
import { hunkwise, messageKeys, observe, race, requireAgreement, warm, within } from './measure.ts';

const ruleKeys = (run) =>
  messageKeys(run, ({ ruleId, line }) => `${ruleId} ${line}`).map((key) =>
    key.replace(/^.*\/src\//, ''),
  );

/** Each file gains a line, and every tenth a finding, so that bases are analysed and searched too. */
export function edited(files: Record<string, string>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(files).map(([name, text], index) => [
      name,
      `${text}\n${index % 10 ? 'void' : 'eval'}(globalThis.added${index});\n`,
    ]),
  );
}

function copies(files: Record<string, string>, count: number): Record<string, string> {
  const all = Array.from({ length: count }, (_, copy) =>
    Object.entries(files).map(([name, text]) => [
      `copy${copy}/${name}`,
      `${text}// copy ${copy}\n`,
    ]),
  );
  return Object.fromEntries(all.flat());
}

export async function largeChange(): Promise<Row[]> {
  const files = sample(realSource(), 300);
  const [small, large] = [1, 10]
    .map((count) => copies(files, count))
    .map((base) => hunkwise(repositoryOf(base, edited(base)).root, '--no-cache'));
  await warm(small);
  const observed = await observe(large);
  const found = (run) => ruleKeys(run).map((key) => key.replace(/ \d+$/, ''));
  requireAgreement(
    found(observed),
    Array(10)
      .fill(found(await small()))
      .flat(),
  );
  const [largeTime, smallTime] = await race(1, large, small);
  return [
    within('3,000 changed files against 300', largeTime, smallTime, 11, 'the time'),
    {
      work: '3,000 changed files, peak memory',
      times: `${observed.megabytes} MB`,
      ratio: '',
      target: 'under 1 GB',
      met: observed.megabytes < 1024,
    },
  ];
}

export async function largeRepository(): Promise<Row[]> {
  const files = sample(realSource(), 20);
  const filler = Object.fromEntries(
    Array.from({ length: 50_000 }, (_, index) => [
      `packages/p${index % 100}/d${Math.floor(index / 100) % 25}/f${index}.ts`,
      `export const value = ${index % 100};\n`,
    ]),
  );
  const [small, large] = [files, { ...files, ...filler }].map((base) =>
    hunkwise(repositoryOf(base, edited(files)).root, '--no-cache'),
  );
  await warm(large);
  requireAgreement(ruleKeys(await large()), ruleKeys(await small()));
  const [largeTime, smallTime] = await race(5, large, small);
  return [
    within(
      '20 changed files among 50,000',
      largeTime,
      smallTime,
      1.5,
      'the time in a small repository',
    ),
  ];
}
