import { braceExpand, Minimatch } from 'minimatch';
import { remembered } from '../runtime/collections.ts';

const maxCompiled = 2000;
const compiled = new Map<string, Matcher[]>();

/** `enclosed` is the path with a slash at each end. */
type Matcher = (path: string, enclosed: string) => boolean;

/** The texts that every match of a pattern with no braces holds, once it has a slash at each end. */
function requiredTexts(pattern: string): string[] {
  const plain = `/${pattern}/`.replace(/\[[\w.-]+\]/g, '?');
  if (/[[(\\]|\/\.{0,2}\//.test(plain)) return [];
  return plain.split(/[*?]/).filter((text) => text.length > 1);
}

/** Most paths lack those texts, so most patterns are never compiled. */
function matcherOf(pattern: string): Matcher {
  const texts = requiredTexts(pattern);
  let matcher: Minimatch | undefined;
  return (path, enclosed) => {
    for (const text of texts) if (!enclosed.includes(text)) return false;
    matcher ??= new Minimatch(pattern, {
      dot: true,
      nobrace: true,
      nocomment: true,
      nonegate: true,
      platform: 'linux',
    });
    return matcher.match(path);
  };
}

function compile(glob: string): Matcher[] {
  const bare = glob.replace(/^\.?\//, '').replace(/\/$/, '');
  const pattern = /\/(?!$)/.test(glob) ? bare : `**/${bare}`;
  const mayNameDirectory = glob.endsWith('/') || !/[*?][^/]*$/.test(bare);
  const patterns = mayNameDirectory ? [pattern, `${pattern}/**`] : [pattern];
  return patterns.flatMap((each) => (each.includes('{') ? braceExpand(each) : each)).map(matcherOf);
}

/**
 * What the last matching glob says: true, false if it starts with `!`, or nothing if none matches.
 * As in .gitignore, a glob with no slash matches at any depth (`./` anchors it), and a directory's
 * name covers what is in it.
 */
export function lastMatch(globs: readonly string[], path: string): boolean | undefined {
  if (compiled.size > maxCompiled) compiled.clear();
  const isNegated = (glob: string): boolean => glob.startsWith('!') && !glob.startsWith('!(');
  const enclosed = `/${path}/`;
  const decisive = globs.findLast((glob) => {
    const matchers = remembered(compiled, glob, () =>
      compile(isNegated(glob) ? glob.slice(1) : glob),
    );
    return matchers.some((matches) => matches(path, enclosed));
  });
  return decisive === undefined ? undefined : !isNegated(decisive);
}

/** A list of exclusions alone means everything else. */
export function matchesGlobs(globs: readonly string[], path: string): boolean {
  return (
    lastMatch(globs, path) ?? (globs.length > 0 && globs.every((glob) => /^!(?!\()/.test(glob)))
  );
}

export function covers(
  { files, ignores }: { files?: readonly string[]; ignores?: readonly string[] },
  path: string,
): boolean {
  return (!files || matchesGlobs(files, path)) && !(ignores && lastMatch(ignores, path));
}
