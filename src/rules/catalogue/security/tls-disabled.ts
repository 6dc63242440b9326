import { ts } from 'ts-morph';
import { commentsOf } from '../../../engine/comments.ts';
import type { SourceFile } from '../../../engine/source-file.ts';
import { syntaxTreeOf } from '../../syntax/parse.ts';
import { nodeAt } from '../ast/positions.ts';
import { defineBuiltIn } from '../define.ts';
import { mayNotShip, testFiles } from '../file-roles.ts';

const switches = [
  /\b(?:rejectUnauthorized|strictSSL)['"]?\s*[:=]\s*false\b/,
  /\bNODE_TLS_REJECT_UNAUTHORIZED['"\]]*\s*[:=]\s*['"]?0/,
  /\bInsecureSkipVerify:\s*true\b/,
  /(?<=[(,]\s{0,40})verify=False\b/,
  /\bstrict-ssl[= ]\s*false\b/,
];
const anySwitch = new RegExp(switches.map(({ source }) => source).join('|'), 'g');
const anySign = /rejectUnauthorized|strictSSL|TLS_REJECT|SkipVerify|verify=False|strict-ssl/;

function isBranch(node: ts.Node): boolean {
  return (
    ts.isIfStatement(node) ||
    ts.isConditionalExpression(node) ||
    ts.isCaseClause(node) ||
    (ts.isBinaryExpression(node) && node.operatorToken.getText() === '&&')
  );
}

/** In a script, text that only mentions the setting is a message. */
function isMention(file: SourceFile, offset: number): boolean {
  if (file.derive(commentsOf).some(({ start, end }) => start <= offset && offset < end))
    return true;
  if (!file.language.script) return false;
  const node = nodeAt(file.derive(syntaxTreeOf), offset);
  const isText =
    ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node) || ts.isJsxText(node);
  return isText && /\s/.test(node.text);
}

export const tlsDisabled = defineBuiltIn({
  id: 'security/tls-disabled',
  category: 'security',
  title: 'Certificate checks are turned off',
  reason: 'Anyone between this program and the server can then read and change the traffic.',
  hint: "Keep the check, and trust the server's certificate authority, as with `ca` or NODE_EXTRA_CA_CERTS.",
  doubts:
    'One in development code, or in a script under a condition, such as a setting that asks for it.',
  severity: 'error',
  moderate: 'warning',
  ignores: [...testFiles, '**/*.{md,mdx,markdown,txt,rst}', '**/{locales,lang,i18n}/**'],
  examples: {
    valid: [
      'const agent = new Agent({ rejectUnauthorized: !options.insecure });',
      '// Never set rejectUnauthorized: false here.',
    ],
    invalid: [
      'const agent = new Agent({ rejectUnauthorized: false });',
      'process.env.NODE_TLS_REJECT_UNAUTHORIZED = "0";',
      { code: 'ENV NODE_TLS_REJECT_UNAUTHORIZED=0', path: 'Dockerfile' },
      { code: 'requests.get(url, verify=False)', path: 'shop/rates.py' },
    ],
    doubtful: ['if (settings.ignoreTls) options.rejectUnauthorized = false;'],
  },
  checkFile(file, report) {
    if (!anySign.test(file.text)) return;
    for (const { 0: setting, index: start } of file.text.matchAll(anySwitch)) {
      if (isMention(file, start)) continue;
      const isOptional =
        file.language.script !== undefined &&
        ts.findAncestor(nodeAt(file.derive(syntaxTreeOf), start), isBranch) !== undefined;
      report({
        start,
        end: start + setting.length,
        message: "This turns off the check of the server's certificate.",
        doubtful: isOptional || mayNotShip(file.path),
      });
    }
  },
});
