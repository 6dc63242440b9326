import path from 'node:path';
import { describe, realSource, repositoryOf, sample, settings, tool } from './corpus.ts';
import type { Row } from './measure.ts';
import { hunkwise, messageKeys, node, race, requireAgreement, seconds, warm } from './measure.ts';

const allowedMilliseconds = 300;

/** Each file gets a new finding, so the base must be run too. */
export async function oxlintPreset(): Promise<Row[]> {
  const source = realSource();
  const edited = Object.entries(sample(source, 20)).map(([name, text]) => [
    name,
    `${text}\ndebugger;\n`,
  ]);
  const files = Object.fromEntries(edited);
  const { root } = repositoryOf({ ...settings({ tools: ['oxlint'] }), ...source }, files);
  const ours = hunkwise(root);
  const oxlint = node(root, tool('oxlint/bin/oxlint'), '--format=json', ...Object.keys(files));
  await warm(ours);
  requireAgreement(
    messageKeys(await ours(), ({ ruleId }) => ruleId),
    Object.keys(files).map((name) => `${path.join(root, name)} oxlint/no-debugger`),
  );
  const [mine, twice] = await race(9, ours, () => oxlint().then(() => oxlint()));
  return [
    {
      work: `\`tools: [oxlint]\`, ${describe(files)}, among ${Object.keys(source).length} files`,
      times: `${seconds(mine)} against ${seconds(twice)}`,
      ratio: `${seconds(mine - twice)} more than oxlint twice`,
      target: `within ${allowedMilliseconds / 1000} s`,
      met: mine - twice <= allowedMilliseconds,
    },
  ];
}
