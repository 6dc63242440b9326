import path from 'node:path';

/** The messages in ESLint's JSON format, each as one line. */
export function comparable(root: string, results: any[]) {
  const all = results.flatMap(({ filePath, messages }) =>
    messages
      // Hunkwise has its own id for a block that does not parse, and ignores comments about other tools' rules.
      .filter(({ ruleId }) => ruleId && ruleId !== 'eslint/unparsed-block')
      .filter(({ message }) => !message.startsWith('Definition for rule'))
      .map(
        ({
          ruleId,
          severity,
          message,
          line,
          column,
          endLine = line,
          endColumn = column,
          fix,
          suggestions = [],
        }) =>
          JSON.stringify([
            path.relative(root, filePath),
            line,
            column,
            endLine,
            endColumn,
            ruleId,
            severity,
            message,
            fix,
            suggestions.map(({ desc, fix }) => [desc, fix]),
          ]),
      ),
  );
  return all.sort();
}
