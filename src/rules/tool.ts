export const outputFormats = [
  'sarif',
  'rdjson',
  'rdjsonl',
  'checkstyle',
  'eslint',
  'github',
  'text',
  'diff',
  'edits',
] as const;

/** oxlint's own JSON is read only for its preset. */
export type OutputFormat = (typeof outputFormats)[number] | 'oxlint';

export const columnUnits = ['characters', 'utf-16', 'bytes'] as const;
export type ColumnUnit = (typeof columnUnits)[number];

/** How a tool measures a place in a file. */
export interface Counting {
  unit: ColumnUnit;
  /** A byte-order mark is part of the first line. */
  countsBom?: boolean;
  /** A lone CR, U+2028 and U+2029 end a line too, as they do in JavaScript. */
  scriptLines?: boolean;
}

/** A shell command whose output holds findings. The review runs it, outside the workers. */
export interface ToolCheck {
  kind: 'tool';
  command: string;
  output: OutputFormat;
  /** For the output `text`: a regular expression with named groups. */
  pattern?: string;
  /** In place of the format's own. */
  counting?: Counting;
  /** The codes that mean it ran to its end. By default 0, and any below 126 if it printed findings. */
  exitCodes?: number[];
  /** Rewrites the files, or prints a diff, to fix what `command` finds. */
  fixCommand?: string;
  /** What a formatter's finding says. */
  message?: string;
  timeoutSeconds?: number;
  preset?: PresetTraits;
}

/** What is known of a preset's program, and cannot be of a team's command. */
export interface PresetTraits {
  /** The npm package that provides it, if one does. */
  package?: string;
  /** Any one of these must be installed. */
  programs: string[];
  /** File names. Any one shows that the tool is in use in a directory. */
  configFiles: string[];
  /** It checks whole TypeScript projects, and may write build output. Others write only the files that they are given. */
  checksProjects?: boolean;
  /** Whatever its config says, so it may run in the user's working tree. */
  writesNothing?: boolean;
  /** A regular expression for output which means that it stopped early. */
  stoppedEarly?: string;
  /** A rule's page. `{rule}` is its id, `{lower}` that in lower case, and `{kebab}` its last part in kebab case. */
  ruleUrl?: string;
  /** Its fixes may change behaviour, so they are only suggested. */
  unsafeFixes?: boolean;
}
