import { posix } from 'node:path';
import type { Snapshot } from '../../change/snapshot.ts';
import { decodeText } from '../../change/text.ts';
import { isRuleLocation } from '../../config/configuration.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import { remembered } from '../../runtime/collections.ts';
import { lastMatch } from '../../text/globs.ts';
import type { ResolvedConfig } from '../rules/resolved-config.ts';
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
  const directories = path.split('/').slice(0, -1);
  return ['', ...directories].map((_, depth) =>
    [...directories.slice(0, depth), '.gitattributes'].join('/'),
  );
}

/** Says which files are not reviewed, as far as their paths tell. */
export class FileFilter {
  readonly #ruleFiles: Set<string | undefined>;
  /** Undefined for a file that the base lacks. */
  readonly #texts = new Map<string, string | undefined>();
  readonly #generatedGlobs = new Map<string, string[]>();
  readonly #exclusions = new Map<string, Exclusion | undefined>();

  /** What is output or generated is judged from `base`, so a change cannot exempt its own files. */
  constructor(
    readonly config: Pick<ResolvedConfig, 'ignore' | 'ids' | 'paths'>,
    readonly base: Pick<Snapshot, 'read'>,
  ) {
    const own = config.ids.specs.filter(({ advisory }) => !advisory);
    // ESLint lints its own config, which may also be a package.json.
    const written = own.filter(
      ({ id, check }) => id !== 'eslint' && check.kind !== 'eslint-config',
    );
    this.#ruleFiles = new Set(written.map(({ origin }) => origin.path));
  }

  /** Reads what the base says about some paths. Until then, only their names count. */
  async prepare(paths: readonly string[]): Promise<void> {
    const wanted = new Set(
      paths.flatMap((path) => [...attributePaths(path), ...evidencePaths(path)]),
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
    return lastMatch(this.config.ignore, path) === false;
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

  #judge(path: string): Exclusion | undefined {
    const listed = lastMatch(this.config.ignore, path);
    if (listed !== undefined) return listed ? { reason: 'ignored', byDefault: false } : undefined;
    if (this.#ruleFiles.has(path) || isRuleLocation(path)) {
      // Settings and rules are validated in place of a review.
      return { reason: 'ignored', byDefault: !this.config.paths.has(path) };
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
