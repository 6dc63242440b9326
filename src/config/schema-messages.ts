import type * as z from 'zod';

const typeNames: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'a mapping ("key: value" lines)',
  record: 'a mapping ("key: value" lines)',
};

function describe(input: unknown): string {
  if (Array.isArray(input)) return 'a list';
  if (typeof input === 'object') return 'a mapping';
  return typeof input === 'string'
    ? `the text ${JSON.stringify(input.slice(0, 40))}`
    : String(input);
}

function wrongType(expected: string, input: unknown): string {
  const wanted = typeNames[expected] ?? expected;
  if (input === null || input === undefined) return `It is empty. Give it ${wanted}, or remove it`;
  const wayOut = expected === 'string' ? '. If it is meant as text, put it in quotes' : '';
  return `It must be ${wanted}, not ${describe(input)}${wayOut}`;
}

/** In the words of a settings file, for each fault that a schema has no message of its own for. */
export function schemaMessage(issue: z.core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case 'invalid_type':
      return wrongType(issue.expected, issue.input);
    case 'too_small':
      if (issue.origin === 'string' || issue.origin === 'array') return 'It may not be empty';
      return `It must be ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}`;
    case 'too_big':
      return `It ${issue.origin === 'number' || issue.origin === 'int' ? 'may be' : 'may have a length of'} ${issue.maximum} at most`;
    case 'invalid_value':
      return `It must be one of: ${issue.values.map(String).join(', ')}`;
    case 'invalid_union':
    case 'invalid_format':
    case 'invalid_key':
      return `It cannot be ${describe(issue.input ?? 'empty')}`;
    default:
      return undefined;
  }
}
