import { SaxesParser } from 'saxes';
import { messageOf } from '../../../change/user-error.ts';
import type { Diagnostic } from './diagnostic.ts';
import { countingOfRule, lineRegion, severityOf, UnreadableOutput } from './diagnostic.ts';

/** Some tools put their own name, or a Java package, before a rule's. */
const sourcePrefix =
  /^(?:(ShellCheck)\.|(eslint)\.rules\.|com\.puppycrawl\.tools\.(checkstyle)\.(?:\w+\.)*)/;

function diagnosticOf(path: string | undefined, written: Record<string, string>): Diagnostic {
  const { source = '', message = '', line, column, severity, link } = written;
  const [prefix = '', ...names] = sourcePrefix.exec(source) ?? [];
  const tool = names.find(Boolean);
  return {
    path,
    region: lineRegion({ line, column }),
    counting: tool === 'eslint' ? { unit: 'utf-16', scriptLines: true } : countingOfRule(source),
    message,
    tool,
    rule: source.slice(prefix.length) || undefined,
    severity: severityOf(severity),
    url: link,
  };
}

export function readCheckstyle(text: string): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const parser = new SaxesParser();
  let isInside = false;
  let path: string | undefined;
  parser.on('opentag', ({ name, attributes }) => {
    if (!isInside && name !== 'checkstyle') parser.fail(`the root is <${name}>`);
    isInside = true;
    if (name === 'file') path = attributes.name;
    if (name === 'exception') parser.fail(`the tool threw an exception in ${path}`);
    if (name === 'error' && attributes.severity !== 'ignore')
      diagnostics.push(diagnosticOf(path, attributes));
  });
  try {
    parser.write(text).close();
  } catch (error) {
    throw new UnreadableOutput(`it is not a whole checkstyle report (${messageOf(error)})`);
  }
  return diagnostics;
}
