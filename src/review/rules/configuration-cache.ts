import { deserialize, serialize } from 'node:v8';
import type { FileContent, Snapshot } from '../../change/snapshot.ts';
import type { Configuration } from '../../config/configuration.ts';
import { readConfiguration } from '../../config/configuration.ts';
import { RuleIds } from '../../config/rule-ids.ts';
import { digest } from '../../runtime/digest.ts';
import type { ResultCache } from '../run/result-cache.ts';

type Asked = ['stat', string[]] | ['list', string] | ['read', string[], number];

interface Stored {
  /** All that was asked of the snapshot, and a digest of each answer. */
  asked: [Asked, string][];
  configuration: Configuration;
}

function digestOf(answer: unknown): string {
  const brief = (content: FileContent): unknown =>
    'bytes' in content ? digest(content.bytes) : content;
  return digest(
    JSON.stringify(
      answer instanceof Map ? [...answer].map(([path, value]) => [path, brief(value)]) : answer,
    ),
  );
}

function ask(snapshot: Snapshot, asked: Asked): Promise<unknown> {
  if (asked[0] === 'stat') return snapshot.stat(asked[1]);
  return asked[0] === 'list' ? snapshot.list(asked[1]) : snapshot.read(asked[1], asked[2]);
}

function recording(snapshot: Snapshot, log: Stored['asked']): Snapshot {
  const record = async <Answer>(asked: Asked, answer: Promise<Answer>): Promise<Answer> => {
    log.push([asked, digestOf(await answer)]);
    return answer;
  };
  return {
    stat: (paths) => record(['stat', [...paths]], snapshot.stat(paths)),
    list: (directory) => record(['list', directory], snapshot.list(directory)),
    read: (paths, maxBytes) =>
      record(['read', [...paths], maxBytes], snapshot.read(paths, maxBytes)),
  };
}

/** What is stored has no line numbers for the settings and no functions, so it must need neither. */
function isStorable({ code, specs, settingsFile }: Configuration): boolean {
  const { errors, unknownIds } = new RuleIds(specs).checkSettings(settingsFile);
  return code.length + errors.length + unknownIds.length === 0;
}

/**
 * Loading the YAML parser and the validators is a third of a small review. The last result stands
 * if the snapshot still gives the same answer to everything that it was asked for that result.
 */
export async function readConfigurationCached(
  snapshot: Snapshot,
  root: string,
  cache: ResultCache,
): Promise<Configuration> {
  const key = digest(`configuration ${root}`);
  const text = cache.getText(key);
  if (text !== undefined) {
    const { asked, configuration } = deserialize(Buffer.from(text, 'base64')) as Stored;
    const same = await Promise.all(
      asked.map(async ([question, answer]) => digestOf(await ask(snapshot, question)) === answer),
    );
    if (!same.includes(false)) return configuration;
  }
  const asked: Stored['asked'] = [];
  const configuration = await readConfiguration(recording(snapshot, asked));
  if (isStorable(configuration)) {
    const settingsFile = { ...configuration.settingsFile, document: undefined };
    cache.setText(
      key,
      serialize({
        asked,
        configuration: { ...configuration, settingsFile },
      } satisfies Stored).toString('base64'),
    );
  }
  return configuration;
}
