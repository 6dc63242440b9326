import type { CommentSyntax } from './comment-syntax.ts';
import * as syntax from './comment-syntax.ts';

/** The bundle has it as `vendor/tree-sitter-NAME.wasm`. */
export interface GrammarSettings {
  /** Stands for `$` while a pattern is parsed, where a name cannot hold one. */
  expando?: string;
  /** Its name in ast-grep's native binding, which has only a few. */
  native?: string;
  /** The kinds of its comment nodes. Leave it out if the tree lacks some, as in a C macro or a script in YAML. */
  comments?: string[];
  /** Kinds that the grammar accepts with no statement in them, though the language does not. */
  neverEmpty?: string[];
  /** It reads all valid code, so a fault is a syntax error. Most grammars lag behind their language. */
  complete?: boolean;
  /** Parentheses do not group an expression in it, so a fix is never given any. */
  hasNoOperands?: boolean;
  /** Its tree says nothing of what a fix would mean. */
  isProse?: boolean;
}

export interface Language {
  name: string;
  /** Other names that a rule may call it by. */
  aliases?: string[];
  extensions: string[];
  /** In lower case. `dockerfile` covers `Dockerfile.dev` too. */
  fileNames?: string[];
  comments: CommentSyntax;
  /** Comments are read where they are found, but writing one would break most files. */
  forbidsComments?: boolean;
  /** It is Markdown, where a comment can stand only between blocks. */
  prose?: boolean;
  grammar?: GrammarSettings;
  /** The TypeScript compiler parses it. */
  script?: { types: boolean; jsx: boolean };
  /** It is markup with scripts and styles in it, by the conventions named. */
  embeds?: 'html' | 'vue' | 'svelte' | 'astro';
  /** It has import statements, though it is no script and embeds none. */
  imports?: boolean;
  /** The parser that checks a fixed file, where it is not the compiler or the grammar. */
  data?: 'json' | 'yaml';
}

const { raw } = String;

// One language to a row reads better than one field to a line.
// prettier-ignore
export const languageTable: readonly Language[] = [
  { name: 'typescript', aliases: ['ts'], extensions: ['.ts', '.mts', '.cts'], comments: syntax.javaScript,
    grammar: { native: 'TypeScript' }, script: { types: true, jsx: false } },
  { name: 'tsx', extensions: ['.tsx'], comments: syntax.javaScript,
    grammar: { native: 'Tsx' }, script: { types: true, jsx: true } },
  { name: 'javascript', aliases: ['js', 'jsx'], extensions: ['.js', '.jsx', '.mjs', '.cjs'], comments: syntax.javaScript,
    grammar: { native: 'JavaScript' }, script: { types: false, jsx: true } },

  { name: 'html', extensions: ['.html', '.htm', '.xhtml'], comments: syntax.markupOnly, embeds: 'html', grammar: { expando: 'z' } },
  { name: 'vue', extensions: ['.vue'], comments: syntax.markupOnly, embeds: 'vue' },
  { name: 'svelte', extensions: ['.svelte'], comments: syntax.markupOnly, embeds: 'svelte' },
  { name: 'astro', extensions: ['.astro'], comments: syntax.markupOnly, embeds: 'astro' },

  { name: 'bash', extensions: ['.sh', '.bash', '.bats', '.ksh', '.zsh', '.cgi', '.fcgi', '.command', '.tmux', '.tool', '.env'],
    comments: { forms: [syntax.hashAfterSpace], longLiterals: syntax.longShellQuoted,
      literals: [syntax.heredoc, raw`\\.`, syntax.doubleQuoted, raw`'[^'\n]*'`] },
    grammar: { comments: ['comment'], hasNoOperands: true } },
  { name: 'c', extensions: ['.c', '.h'], comments: syntax.cFamily, grammar: { expando: 'µ' } },
  { name: 'cpp', aliases: ['c++', 'cc', 'cxx'], extensions: ['.cpp', '.cc', '.cxx', '.c++', '.hpp', '.hh', '.cu', '.ino'], comments: syntax.cFamily,
    grammar: { expando: 'µ' } },
  { name: 'csharp', aliases: ['cs', 'c#'], extensions: ['.cs'], comments: syntax.cFamily,
    grammar: { expando: 'µ', comments: ['comment'] } },
  { name: 'css', extensions: ['.css', '.scss'], comments: syntax.styleSheet, grammar: { expando: '_', hasNoOperands: true } },
  { name: 'dart', extensions: ['.dart'],
    comments: { ...syntax.nestingCFamily, literals: [syntax.tripleQuoted, ...syntax.quoted] } },
  { name: 'elixir', aliases: ['ex'], extensions: ['.ex', '.exs'],
    comments: { forms: [syntax.hashAfterSpace], longLiterals: syntax.longQuoted,
      literals: [syntax.tripleQuoted, ...syntax.quoted] },
    grammar: { expando: 'µ', comments: ['comment'] } },
  { name: 'go', aliases: ['golang'], extensions: ['.go'], comments: syntax.cFamily, grammar: { expando: 'µ', comments: ['comment'] } },
  { name: 'haskell', aliases: ['hs'], extensions: ['.hs'],
    comments: { forms: [syntax.dashes, { open: '{-', close: '-}', nests: true }], literals: [syntax.doubleQuoted, syntax.character] } },
  { name: 'hcl', aliases: ['terraform'], extensions: ['.tf', '.tfvars', '.hcl', '.nomad', '.workflow'],
    comments: { forms: [syntax.hash, syntax.slashes, syntax.block], literals: [syntax.heredoc, syntax.doubleQuoted] },
    grammar: { expando: 'µ', comments: ['comment'] } },
  { name: 'java', extensions: ['.java'], comments: syntax.cFamily, grammar: { comments: ['line_comment', 'block_comment'] } },
  { name: 'json', extensions: ['.json'], comments: syntax.javaScript, forbidsComments: true, data: 'json', grammar: {} },
  { name: 'kotlin', aliases: ['kt'], extensions: ['.kt', '.kts', '.ktm'], comments: syntax.nestingCFamily,
    grammar: { expando: 'µ', comments: ['line_comment', 'multiline_comment'] } },
  { name: 'lua', extensions: ['.lua'],
    comments: { forms: [syntax.dashes, { open: '--[[', close: ']]' }], literals: [raw`\[(?<level>=*)\[[^]*?\]\k<level>\]`, ...syntax.quoted] },
    grammar: { comments: ['comment'] } },
  { name: 'markdown', aliases: ['md'], extensions: ['.md', '.markdown'], prose: true, comments: { forms: [syntax.markup, syntax.jsx], literals: syntax.markdownCode },
    grammar: { isProse: true } },
  { name: 'nix', extensions: ['.nix'], comments: { forms: [syntax.hash, syntax.block], literals: ["''[^]*?''", syntax.doubleQuoted] },
    grammar: { expando: '_', comments: ['comment'] } },
  { name: 'php', extensions: ['.php'],
    comments: { forms: [syntax.slashes, syntax.block, { open: '#', pattern: raw`(?<!\S)#(?!\[)` }, syntax.markup], longLiterals: syntax.longQuoted, outside: syntax.outsidePhp,
      literals: [syntax.heredoc, ...syntax.quoted] },
    grammar: { expando: 'µ' } },
  { name: 'python', aliases: ['py'], extensions: ['.py', '.pyi', '.py3', '.bzl', '.bazel'],
    comments: { forms: [syntax.hash], literals: [syntax.tripleQuoted, ...syntax.quoted] },
    grammar: { expando: 'µ', comments: ['comment'], neverEmpty: ['block'], complete: true } },
  { name: 'ruby', aliases: ['rb'], extensions: ['.rb', '.rbw', '.gemspec'],
    comments: { forms: [syntax.hashAfterSpace, { open: '=begin', close: '\n=end', pattern: '(?<!.)=begin' }], longLiterals: [syntax.percentLiteral, ...syntax.longQuoted],
      literals: [syntax.heredoc, ...syntax.quoted] },
    grammar: { expando: 'µ', comments: ['comment'] } },
  { name: 'rust', aliases: ['rs'], extensions: ['.rs'],
    comments: { ...syntax.nestingCFamily, literals: [raw`\bb?r(?<fence>#*)"[^]*?"\k<fence>`, syntax.longDoubleQuoted, syntax.character] },
    grammar: { expando: 'µ', comments: ['line_comment', 'block_comment'] } },
  { name: 'scala', extensions: ['.scala', '.sc', '.sbt'], comments: syntax.nestingCFamily,
    grammar: { comments: ['comment', 'block_comment'] } },
  { name: 'solidity', aliases: ['sol'], extensions: ['.sol'], comments: syntax.javaScript, grammar: { comments: ['comment'] } },
  { name: 'swift', extensions: ['.swift'], comments: syntax.nestingCFamily,
    grammar: { expando: 'µ', comments: ['comment', 'multiline_comment'] } },
  { name: 'yaml', aliases: ['yml'], extensions: ['.yml', '.yaml'], comments: syntax.hashes, data: 'yaml', grammar: {} },

  { name: 'dockerfile', extensions: ['.dockerfile'], fileNames: ['dockerfile', 'containerfile'], comments: { ...syntax.hashes, longLiterals: [syntax.heredoc] } },
  { name: 'graphql', extensions: ['.graphql', '.gql'], comments: { forms: [syntax.hash], literals: [syntax.tripleQuoted, syntax.doubleQuoted] } },
  { name: 'groovy', extensions: ['.groovy', '.gradle'], fileNames: ['jenkinsfile'],
    comments: { ...syntax.cFamily, literals: [syntax.tripleQuoted, ...syntax.quoted] } },
  { name: 'jsonc', extensions: ['.jsonc'], comments: syntax.javaScript, data: 'json' },
  { name: 'less', extensions: ['.less'], comments: syntax.styleSheet },
  { name: 'make', extensions: ['.mk'], fileNames: ['makefile', 'gnumakefile', 'justfile'], comments: { ...syntax.hashes, longLiterals: [syntax.recipe] } },
  { name: 'mdx', extensions: ['.mdx'], prose: true, comments: { forms: [syntax.jsx, syntax.markup], literals: syntax.markdownCode }, imports: true },
  { name: 'powershell', extensions: ['.ps1', '.psm1'], comments: { forms: [syntax.hashAfterSpace, { open: '<#', close: '#>' }], longLiterals: syntax.longShellQuoted,
      literals: syntax.quoted } },
  { name: 'sql', extensions: ['.sql'], comments: { forms: [syntax.dashes, syntax.block], longLiterals: syntax.longShellQuoted,
      literals: [syntax.doubleQuoted, "'[^'\\n]*'"] } },
  { name: 'toml', extensions: ['.toml'], comments: { forms: [syntax.hash], literals: [syntax.tripleQuoted, ...syntax.quoted] } },
  { name: 'xml', extensions: ['.xml', '.svg', '.csproj', '.plist'], comments: syntax.markupOnly },
  { name: 'others with slashes', extensions: ['.json5', '.proto', '.prisma', '.zig'], comments: syntax.javaScript },
  { name: 'others with hashes', extensions: ['.pl', '.r', '.rake', '.cmake', '.gitignore', '.dockerignore', '.gitattributes'],
    fileNames: ['.env', 'gemfile', 'rakefile', 'codeowners'], comments: { ...syntax.hashes, longLiterals: [syntax.heredoc, "''[^]*?''", ...syntax.longQuoted] } },
];

export const unknownLanguage: Language = {
  name: 'text',
  extensions: [],
  comments: syntax.anyLanguage,
};
