import type { FileContent, Snapshot } from '../../change/snapshot.ts';
import { digest } from '../../runtime/digest.ts';

type Question =
  | [kind: 'stat' | 'versions', paths: readonly string[]]
  | [kind: 'list' | 'names', directory: string]
  | [kind: 'read', paths: readonly string[], maxBytes: number];

/** No answer has this digest. */
const unsettled = '';

function digestOf(answer: Iterable<unknown> | undefined): string {
  return digest(JSON.stringify(answer ? [...answer] : null));
}

/** A file counts by its version, if it has one, and otherwise by its content. */
function digestOfFiles(
  paths: readonly string[],
  versions: ReadonlyMap<string, string> | undefined,
  contents: ReadonlyMap<string, FileContent>,
): string {
  const brief = (content?: FileContent): unknown =>
    content && 'bytes' in content ? digest(content.bytes) : content;
  return digestOf(paths.map((path) => versions?.get(path) ?? brief(contents.get(path))));
}

async function ask(snapshot: Snapshot, question: Question): Promise<string> {
  switch (question[0]) {
    case 'stat':
      return digestOf(await snapshot.stat(question[1]));
    case 'versions':
      return digestOf(await snapshot.versions?.(question[1]));
    case 'list':
      return digestOf(await snapshot.list(question[1]));
    case 'names':
      return digestOf(snapshot.namesIn?.(question[1]));
    case 'read': {
      const [, paths, maxBytes] = question;
      const versions = await snapshot.versions?.(paths);
      const unknown = paths.filter((path) => !versions?.has(path));
      return digestOfFiles(paths, versions, await snapshot.read(unknown, maxBytes));
    }
  }
}

/** Notes what some work asks of snapshots. Its result stands for as long as they give the same answers. */
export class ReadLog {
  /** The digest of each answer, by its question as one line of text. */
  readonly answers = new Map<string, string>();
  readonly #sources: Snapshot[] = [];

  /** Gives the snapshot that the work must read. */
  watch(snapshot: Snapshot): Snapshot {
    const source = this.#sources.push(snapshot) - 1;
    const note = (question: Question, answer: string): void => {
      const text = JSON.stringify([source, question]);
      const earlier = this.answers.get(text) ?? answer;
      this.answers.set(text, earlier === answer ? answer : unsettled);
    };
    const noted = <Answer extends Iterable<unknown> | undefined>(
      question: Question,
      answer: Answer,
    ): Answer => {
      note(question, digestOf(answer));
      return answer;
    };
    return {
      stat: async (paths) => noted(['stat', paths], await snapshot.stat(paths)),
      list: async (directory) => noted(['list', directory], await snapshot.list(directory)),
      namesIn: (directory) => noted(['names', directory], snapshot.namesIn?.(directory)),
      versions: async (paths) =>
        noted(['versions', paths], await snapshot.versions?.(paths)) ?? new Map(),
      async read(paths, maxBytes) {
        const versions = await snapshot.versions?.(paths);
        const contents = await snapshot.read(paths, maxBytes);
        // A file that could not be read this time may be readable the next, at the same version.
        const hasFailed = [...contents].some(
          ([path, content]) => 'error' in content && versions?.has(path),
        );
        note(
          ['read', paths, maxBytes],
          hasFailed ? unsettled : digestOfFiles(paths, versions, contents),
        );
        return contents;
      },
    };
  }

  /** The digest of today's answer to a question from a log that watched the same snapshots, in the same order. */
  async askAgain(text: string): Promise<string | undefined> {
    const [source, question] = JSON.parse(text) as [number, Question];
    const snapshot = this.#sources[source];
    return snapshot && ask(snapshot, question);
  }
}
