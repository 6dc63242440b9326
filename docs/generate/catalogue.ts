import type { Example } from '../../src/engine/rule-spec.ts';
import type { BuiltInRule } from '../../src/rules/catalogue/define.ts';
import { categories } from '../../src/rules/catalogue/define.ts';
import {
  outsideApplication,
  outsideProduction,
  templateFiles,
  testFiles,
} from '../../src/rules/catalogue/file-roles.ts';
import { pageName } from '../../src/rules/catalogue/page.ts';
import { catalogue } from '../../src/rules/catalogue/index.ts';
import { endingsOfUserInput, namesOfUserInput } from '../../src/rules/catalogue/ast/user-input.ts';

const notice = '<!-- Generated from src/rules/catalogue by `npm run docs`. -->';

const roles = [
  { name: 'tests', globs: testFiles },
  {
    name: 'scripts, examples and declaration files',
    globs: outsideProduction.filter((glob) => !testFiles.includes(glob)),
  },
  { name: 'fixtures and templates', globs: templateFiles },
  {
    name: 'command-line programs',
    globs: outsideApplication.filter((glob) => !outsideProduction.includes(glob)),
  },
];

const code = (text: unknown): string =>
  `\`${typeof text === 'string' ? text : JSON.stringify(text).replaceAll(',', ', ')}\``;
const codes = (texts: readonly string[] = []): string => texts.map(code).join(', ');

const page = (...blocks: (string | undefined | false)[]): string =>
  `${[notice, ...blocks].filter(Boolean).join('\n\n')}\n`;

function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

function severities({ severity, moderate, yieldsTo }: BuiltInRule): string[] {
  return [yieldsTo ? 'off' : severity, moderate ?? 'off', moderate === 'error' ? 'error' : 'off'];
}

/** Sample tokens are cut short, so that no secret scanner takes a page for a leak. */
function fenced(text: string, path = 'example.ts'): string {
  const shown = text.replace(/(?<=ghp_|:\/\/\w+:)[^\s"'@]{8,}/g, '…');
  return `<!-- prettier-ignore -->\n\`\`\`${path.split('.').at(-1)}\n${shown}\n\`\`\``;
}

function abridged(text: string): string {
  const line = text.replace(/\s+/g, ' ');
  return line.length > 200 ? `${line.slice(0, 40)}…` : line;
}

function exampleBlock(given: string | Example): string {
  const {
    code: text,
    path,
    options,
    output,
    files = {},
  }: Example = typeof given === 'string' ? { code: given } : given;
  const beside = Object.entries(files).map(
    ([name, other]) => `${code(name)} (${code(abridged(other))})`,
  );
  const conditions = [
    path && `In ${code(path)}`,
    beside.length > 0 && `Beside ${beside.join(' and ')}`,
    options && `With ${code(options[0])}`,
  ]
    .filter(Boolean)
    .join('. ');
  return [
    conditions && `${conditions}:`,
    fenced(text, path),
    output !== undefined && `After the fix:\n\n${fenced(output, path)}`,
  ]
    .filter(Boolean)
    .join('\n\n');
}

function skippedFiles({ ignores = [] }: BuiltInRule): string {
  const named = roles.filter(({ globs }) => globs.every((glob) => ignores.includes(glob)));
  const others = ignores.filter((glob) => !named.some(({ globs }) => globs.includes(glob)));
  return [...named.map(({ name }) => name), ...others.map(code)].join('; ');
}

function rulePage(rule: BuiltInRule): string {
  const [strict, moderate, lenient] = severities(rule);
  const facts = [
    ['Category', rule.category],
    ['Profiles', `\`strict\`: ${strict}, \`moderate\`: ${moderate}, \`lenient\`: ${lenient}`],
    ['Other ids', codes(rule.aliases)],
    ['Respects disable comments for', codes(rule.eslintIds)],
    ['[Skips](README.md#files-that-rules-skip)', skippedFiles(rule)],
  ];
  const options = Object.entries(rule.options ?? {}).map(([name, option]) => [
    code(name),
    code(option.default),
    code(option.strict ?? option.default),
    option.description,
  ]);
  return page(
    `# ${rule.id}`,
    `${rule.title}. ${rule.reason}`,
    `**What to do:** ${rule.hint}`,
    rule.details,
    facts
      .filter(([, value]) => value)
      .map(([name, value]) => `- ${name}: ${value}`)
      .join('\n'),
    options.length > 0 &&
      `## Options\n\n${table(['Option', 'Default', 'Under `strict`', 'Meaning'], options)}`,
    '## Reported',
    ...rule.examples.invalid.map(exampleBlock),
    rule.doubts &&
      `## Doubtful findings\n\nSuch code is often intentional, so it is left out where [only certain findings](../settings.md#certain-and-doubtful-findings) are wanted. ${rule.doubts}`,
    ...(rule.examples.doubtful ?? []).map(exampleBlock),
    '## Accepted',
    ...rule.examples.valid.map(exampleBlock),
  );
}

function categorySection(category: string): string {
  const rows = catalogue
    .filter((rule) => rule.category === category)
    .map((rule) => [
      `[${code(rule.id)}](${pageName(rule)})`,
      rule.title + (rule.fixable ? ' (fixable)' : ''),
      ...severities(rule),
      codes(rule.aliases),
    ]);
  return `## ${code(category)}\n\n${table(['Rule', 'Reports', '`strict`', '`moderate`', '`lenient`', 'Other ids'], rows)}`;
}

function indexPage(): string {
  return page(
    '# Built-in rules',
    `There are ${catalogue.length} rules. \`moderate\`, the default profile, has those that catch real mistakes with few wrong comments, [as measured](../slips.md). \`strict\` has them all, and \`lenient\` only those that block. Any of a rule's ids works in the [settings](../settings.md), in \`--rule\` and in suppressions, and \`categories\` in the settings switches a whole section below.`,
    ...categories.map(categorySection),
    '## User input',
    `The security rules take two kinds of value for user input. One is request data, such as \`req.query.name\`, followed through variables. The other is an argument that its function does not check, and whose name says that users send it. Such a name starts with \`user\`, \`customer\`, \`untrusted\`, \`dto.\` or \`body.\`; ends with one of the words ${codes(endingsOfUserInput)}; or is one of ${codes(namesOfUserInput)}.`,
    '## Files that rules skip',
    "Each rule's page says which of these it skips. An entry under `overrides` that turns a rule on for such files takes precedence.",
    roles.map(({ name, globs }) => `- For ${name}: ${codes(globs)}`).join('\n'),
  );
}

/** The reference pages, by their path in the repository. */
export function cataloguePages(): Record<string, string> {
  const pages = catalogue.map((rule) => [`docs/built-in/${pageName(rule)}`, rulePage(rule)]);
  return { 'docs/built-in/README.md': indexPage(), ...Object.fromEntries(pages) };
}
