import { posix } from 'node:path';
import { foldersAbove, pathFrom } from '../../change/folders.ts';
import type { Snapshot } from '../../change/snapshot.ts';
import { decodeText } from '../../change/text.ts';
import { isRuleLocation } from '../../config/configuration.ts';
import type { RuleIds } from '../../config/rule-ids.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import { remembered } from '../../runtime/collections.ts';
import { lastMatch } from '../../text/globs.ts';
import { evidencePaths, ignoredPartOf } from './default-ignores.ts';

const maxEvidenceBytes = 1_000_000;

export interface Exclusion {
  reason: 'ignored' | 'generated';
  /** The settings did not ask for it, so the verdict counts the file as not examined. */
  byDefault: boolean;
  /** The directory or ending that it is left out for. A rule whose `files` name that still reads it. */
  part?: string;
}

/** The globs that a `.gitattributes` marks as generated or vendored, with `!` where it unmarks them. */
function generatedGlobs(attributes: string): string[] {
  return attributes.split('\n').flatMap((line) => {
    const match =
      /^\s*("[^"]+"|[^#\s]\S*)\s(?:.*\s)?([-!]?)linguist-(?:generated|vendored)(=false)?(?:=true)?(?:\s|$)/.exec(
        line,
      );
    return match ? [`${match[2] || match[3] ? '!' : ''}${match[1]?.replaceAll('"', '')}`] : [];
  });
}

/** From the root down. */
function attributePaths(path: string): string[] {
  return ['.gitattributes', ...foldersAbove(path).map((folder) => `${folder}/.gitattributes`)];
}

/** What one folder's settings and rules say about files. Paths start at that folder. */
interface FolderFiles {
  ignore: readonly string[];
  ids: RuleIds;
  /** The settings and rule files. */
  paths: ReadonlySet<string>;
}

export interface FilterConfig extends FolderFiles {
  /** Outer ones first. */
  nested: readonly (FolderFiles & { folder: string })[];
}

function ruleFilesOf({ specs }: RuleIds): Set<string | undefined> {
  // ESLint lints its own config, which may also be a package.json.
  const written = specs.filter(
    ({ id, check, advisory }) => !advisory && id !== 'eslint' && check.kind !== 'eslint-config',
  );
  return new Set(written.map(({ origin }) => origin.path));
}

/** Says which files are not reviewed, as far as their paths tell. */
export class FileFilter {
  readonly #ruleFiles = new Map<RuleIds, Set<string | undefined>>();
  /** Undefined for a file that the base lacks. */
  readonly #texts = new Map<string, string | undefined>();
  readonly #generatedGlobs = new Map<string, string[]>();
  readonly #exclusions = new Map<string, Exclusion | undefined>();

  /** What is output or generated is judged from `base`, so a change cannot exempt its own files. */
  constructor(
    readonly config: FilterConfig,
    readonly base: Pick<Snapshot, 'read'>,
  ) {}

  /** Reads what the base says about some paths. Until then, only their names count. */
  async prepare(paths: readonly string[]): Promise<void> {
    const oneInEachFolder = new Map(paths.map((path) => [posix.dirname(path), path])).values();
    const wanted = new Set(
      [...oneInEachFolder].flatMap((path) => [...attributePaths(path), ...evidencePaths(path)]),
    );
    const unread = [...wanted].filter((path) => !this.#texts.has(path));
    if (unread.length === 0) return;
    const contents = await this.base.read(unread, maxEvidenceBytes);
    for (const path of unread) {
      const content = contents.get(path);
      this.#texts.set(path, content && ('bytes' in content ? decodeText(content.bytes).text : ''));
    }
    this.#exclusions.clear();
  }

  /** The settings bring it back with `!`, whatever else would leave it out. */
  isRestored(path: string): boolean {
    return this.#isListed(path) === false;
  }

  exclusionOf(path: string): Exclusion | undefined {
    return remembered(this.#exclusions, path, () => this.#judge(path));
  }

  isReadBy({ files = [] }: RuleSpec, path: string): boolean {
    const exclusion = this.exclusionOf(path);
    if (!exclusion) return true;
    const { part } = exclusion;
    return (
      part !== undefined && files.some((glob) => glob.includes(part) && lastMatch([glob], path))
    );
  }

  /** The root and each nested folder that holds a path, with the path as seen from there. */
  #foldersOf(path: string): { files: FolderFiles; inner: string }[] {
    const nested = this.config.nested.flatMap((files) => {
      const inner = pathFrom(files.folder, path);
      return inner === undefined ? [] : [{ files, inner }];
    });
    return [{ files: this.config, inner: path }, ...nested];
  }

  /** What the nearest `ignore` that speaks of the file says. */
  #isListed(path: string): boolean | undefined {
    return this.#foldersOf(path)
      .map(({ files, inner }) => lastMatch(files.ignore, inner))
      .findLast((listed) => listed !== undefined);
  }

  #judge(path: string): Exclusion | undefined {
    const listed = this.#isListed(path);
    if (listed !== undefined) return listed ? { reason: 'ignored', byDefault: false } : undefined;
    const owners = this.#foldersOf(path).filter(
      ({ files: { ids }, inner }) =>
        isRuleLocation(inner) ||
        remembered(this.#ruleFiles, ids, () => ruleFilesOf(ids)).has(inner),
    );
    if (owners.length > 0) {
      // Settings and rules are validated in place of a review.
      return {
        reason: 'ignored',
        byDefault: !owners.some(
          ({ files, inner }) => files.paths.has(inner) || inner.startsWith('.hunkwise/rules/'),
        ),
      };
    }
    const marked = this.#isMarkedGenerated(path);
    const part =
      marked === false ? undefined : ignoredPartOf(path, (each) => this.#texts.get(each));
    if (part !== undefined) return { reason: 'ignored', byDefault: true, part };
    return marked ? { reason: 'generated', byDefault: true } : undefined;
  }

  /** What the nearest `.gitattributes` that speaks of the file says. */
  #isMarkedGenerated(path: string): boolean | undefined {
    for (const file of attributePaths(path).reverse()) {
      const text = this.#texts.get(file);
      if (text === undefined) continue;
      const globs = remembered(this.#generatedGlobs, file, () => generatedGlobs(text));
      const marked = lastMatch(globs, posix.relative(posix.dirname(file), path));
      if (marked !== undefined) return marked;
    }
    return undefined;
  }
}
