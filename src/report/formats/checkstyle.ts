import type { Report } from '../../engine/report.ts';
import type { FormatContext } from '../formatter.ts';
import type { Markup } from '../markup.ts';
import { markup } from '../markup.ts';
import { absolutePath, findingsByFile } from '../paths.ts';
import { gapsOf, incompleteRuleId, messageWithOrigin } from '../wording.ts';

export function formatCheckstyle(report: Report, context: FormatContext): string {
  const file = (path: string, errors: Markup[]): Markup =>
    markup`  <file name="${absolutePath(path, context)}">\n${errors}  </file>\n`;
  const gaps = gapsOf(report).map(({ path = '.', message }) =>
    file(path, [
      markup`    <error line="1" severity="error" message="${message}" source="${incompleteRuleId}"/>\n`,
    ]),
  );
  const files = [...findingsByFile(report)].map(([path, findings]) =>
    file(
      path,
      findings.map((finding) => {
        const { line, column, severity, ruleId } = finding;
        return markup`    <error line="${line}" column="${column}" severity="${severity}" message="${messageWithOrigin(finding)}" source="${ruleId}"/>\n`;
      }),
    ),
  );
  return markup`<?xml version="1.0" encoding="utf-8"?>
<checkstyle version="4.3">
${gaps}${files}</checkstyle>
`.text;
}
