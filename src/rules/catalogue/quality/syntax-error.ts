import { syntaxErrorRule } from '../../../engine/analysis.ts';
import { scriptExtensions } from '../../../engine/languages.ts';
import { syntaxTreeOf } from '../../syntax/parse.ts';
import { dataExtensions, dataFaultsOf } from '../data-files.ts';
import { defineBuiltIn } from '../define.ts';
import { isFixture } from '../file-roles.ts';

/** Whether the text parses with Flow's types and not without. A `@flow` comment is optional. */
async function needsFlow(text: string): Promise<boolean> {
  const { transform } = await import('sucrase');
  const parses = (transforms: ('jsx' | 'flow')[]): boolean => {
    try {
      transform(text, { transforms });
      return true;
    } catch {
      return false;
    }
  };
  return parses(['jsx', 'flow']) && !parses(['jsx']);
}

export const syntaxError = defineBuiltIn({
  id: syntaxErrorRule.id,
  category: 'quality',
  title: syntaxErrorRule.title,
  reason: syntaxErrorRule.reason,
  hint: syntaxErrorRule.hint,
  details:
    'Covers JavaScript, TypeScript, JSON, and YAML of up to 1 MB. It is an error only if the file parsed before the change, and otherwise a warning. Flow, templates and test fixtures are left alone. JSON may have comments, except in a package manifest, and trailing commas if it has comments or is a file such as `tsconfig.json`.\n\nWith this rule off, a file that another rule cannot parse still gets a warning.',
  severity: 'error',
  moderate: 'error',
  extensions: [...scriptExtensions, ...dataExtensions],
  files: ['**', '**/package-lock.json'],
  examples: {
    valid: [
      { code: '{\n  // Strict.\n  "strict": true,\n}', path: 'tsconfig.json' },
      { code: '{{- if .Values.ingress }}\nkind: Ingress\n{{- end }}', path: 'chart/ingress.yaml' },
      { code: 'type User = {| +id: ?string |};', path: 'src/user.js' },
      { code: '{ "name": ', path: 'test/fixtures/cut-short.json' },
    ],
    invalid: [
      'function total() {\n  return 1;',
      { code: '{\n  "hello": "Hallo",\n}', path: 'locales/de.json' },
      { code: 'services:\n  web:\n    image: shop\n   ports: [80]', path: 'compose.yml' },
    ],
  },
  // The engine reports `syntaxFault`, whichever parser sets it.
  async checkFile(file) {
    const { script } = file.language;
    if (script) {
      file.derive(syntaxTreeOf);
      if (file.syntaxFault && !script.types && (await needsFlow(file.text)))
        file.syntaxFault = undefined;
    } else if (!isFixture(file.path)) {
      file.syntaxFault ??= (await file.derive(dataFaultsOf)).syntax;
    }
  },
});
