/** One way to write a comment. */
export interface CommentForm {
  open: string;
  /** Absent if the comment ends with its line. */
  close?: string;
  /** A regular expression for the opener, where not every `open` starts a comment. */
  pattern?: string;
  nests?: boolean;
}

export interface CommentSyntax {
  /** The first is the one to write. */
  forms: [CommentForm, ...CommentForm[]];
  /** Regular expressions for what may hold a comment's opener without starting one. */
  literals: string[];
  /** More of those, which may span lines. They are less sure, so they only keep a new comment out. */
  longLiterals?: string[];
  /** Text outside the code, which is printed as it is, and how to write a comment there. */
  outside?: { pattern: string; form: CommentForm };
}

const { raw } = String;

/** `https://` starts no comment. */
export const slashes: CommentForm = { open: '//', pattern: '(?<!:)//' };
export const block: CommentForm = { open: '/*', close: '*/' };
export const nestedBlock: CommentForm = { ...block, nests: true };
export const hash: CommentForm = { open: '#' };
export const hashAfterSpace: CommentForm = { open: '#', pattern: raw`(?<!\S)#` };
export const dashes: CommentForm = { open: '--' };
export const markup: CommentForm = { open: '<!--', close: '-->' };
export const jsx: CommentForm = { open: '{/*', close: '*/}' };

export const doubleQuoted = raw`"(?:[^"\\\n]|\\[^])*"`;
/** Not after a word, where it is an apostrophe, unless that is a string prefix such as Python's f or rb. */
export const singleQuoted = raw`'(?<!(?:\w{3}|[^\WfrbuFRBU])')(?:[^'\\\n]|\\.)*'`;
export const quoted = [doubleQuoted, singleQuoted];
export const longDoubleQuoted = raw`"(?:[^"\\]|\\[^])*"`;
export const tripleQuoted = raw`"""[^]*?"""|'''[^]*?'''`;
export const backticked = '`[^`]*`';
/** Leaves alone Rust's lifetimes, Haskell's primes and C++'s digit separators. */
export const character = raw`'(?:[^'\\\n]|\\.\w*)'`;
/** From the end of the line that opens it, as that line may end in a comment. */
export const heredoc = raw`\n(?<=<<[-~<]? ?['"\\]?(?<tag>[A-Z_]\w*)\b.{0,200}\r?\n)(?:.*\r?\n)*?[ \t]*\k<tag>(?=[;,)]*\r?(?:\n|$))`;

const lowerCaseHeredoc = heredoc.replace('[A-Z_]', '[a-z]').replaceAll('<tag>', '<word>');
/** For shells and SQL, where a backslash does not escape a single quote. */
export const longShellQuoted = [lowerCaseHeredoc, longDoubleQuoted, "'[^']*'"];
export const longQuoted = [lowerCaseHeredoc, longDoubleQuoted, singleQuoted.replace(raw`\n]`, ']')];
export const percentLiteral = raw`%[wWiIqQ](?:\[[^\]]*\]|\([^)]*\)|\{[^}]*\})|\n__END__\b[^]*`;
/** make prints a comment that stands among a recipe's lines. */
export const recipe = raw`\n\t.*|(?<!.)define\b[^]*?\nendef`;

export const outsidePhp = {
  pattern: raw`(?:^(?!<\?)[^]|\?>)[^]*?(?=<\?|$)`,
  form: { open: '<?php /*', close: '*/ ?>' },
};

export const cFamily: CommentSyntax = {
  forms: [slashes, block],
  literals: [
    tripleQuoted,
    raw`R"(?<fence>\w*)\([^]*?\)\k<fence>"`,
    raw`@\$?"(?:[^"]|"")*"`,
    backticked,
    doubleQuoted,
    character,
  ],
};

export const nestingCFamily: CommentSyntax = {
  forms: [slashes, nestedBlock],
  literals: [tripleQuoted, doubleQuoted, character],
};

export const javaScript: CommentSyntax = {
  forms: [slashes, block],
  literals: [...quoted, backticked],
};

export const styleSheet: CommentSyntax = {
  forms: [block, slashes],
  literals: [...quoted, raw`url\([^)'"\n]*\)`],
};

export const hashes: CommentSyntax = { forms: [hashAfterSpace], literals: quoted };

export const markupOnly: CommentSyntax = {
  forms: [markup],
  literals: [raw`<!\[CDATA\[[^]*?\]\]>`],
};

export const markdownCode = [raw`(?<fence>\x60{3,}|~{3,})[^]*?\k<fence>`, '`[^`\n]+`'];

/** For a language that is not in the table. Each opener must stand apart, so that a glob or a flag is none. */
export const anyLanguage: CommentSyntax = {
  forms: [
    hashAfterSpace,
    { ...slashes, pattern: raw`(?<![:"'=(/\w])//` },
    { ...block, pattern: raw`(?<!\S)/\*(?=[\s*!][^]{0,5000}?\*/)` },
    markup,
    { open: '--', pattern: raw`(?<!\S)--(?!\S)` },
    { open: ';', pattern: raw`(?<!\S);` },
    { open: '%', pattern: raw`(?<!\S)%(?![^\s%])` },
    { open: 'REM', pattern: raw`(?<!\S)REM\b` },
    { open: '{#', close: '#}', pattern: raw`\{#(?=.*#\})` },
    { open: '{{!', close: '}}', pattern: raw`\{\{-? ?(?:!|/\*)` },
    { open: '<%#', close: '%>' },
  ],
  literals: quoted,
};
