// npm run bench [-- CASE... --inherit-env] prints the table of docs/performance.md.
// Missed targets go to standard error.
import os from 'node:os';
import { action } from './action.ts';
import {
  astGrepRules,
  eslintThroughUs,
  smallChange,
  textRules,
  wholeRepository,
} from './against-linters.ts';
import { commitHook, editor } from './default-profile.ts';
import { largeChange, largeRepository } from './scaling.ts';
import { oxlintPreset } from './tools.ts';

const cases = {
  commitHook,
  editor,
  smallChange,
  wholeRepository,
  textRules,
  astGrepRules,
  eslintThroughUs,
  oxlintPreset,
  action,
  largeChange,
  largeRepository,
};

const named = process.argv.slice(2).filter((argument) => !argument.startsWith('--'));
const unknown = named.filter((name) => !Object.hasOwn(cases, name));
if (unknown.length > 0)
  throw new Error(
    `No case is called ${unknown.join(', ')}. The cases: ${Object.keys(cases).join(', ')}.`,
  );

console.log(
  `Node ${process.versions.node}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}\n`,
);
console.log('| Work | Measured | Ratio |\n|---|---|---|');
const misses: string[] = [];
for (const name of named.length > 0 ? named : Object.keys(cases)) {
  try {
    for (const { work, times, ratio, target, met } of await cases[name]()) {
      console.log(`| ${work} | ${times} | ${ratio} |`);
      if (met === false) misses.push(`Target missed (${target}): ${work}`);
    }
  } catch (error) {
    console.error(`${name}: ${error.message}`);
    process.exitCode = 1;
  }
}
for (const miss of misses) console.error(miss);
