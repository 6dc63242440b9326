import { commentsMatching } from '../ast/positions.ts';
import { defineBuiltIn } from '../define.ts';
import { testFiles } from '../file-roles.ts';

const dots = String.raw`(?:\.{3}|…)`;
const code = String.raw`(?:code|file|function|method|class|component|implementation|logic|imports|content)s?`;
const subject = String.raw`(?:(?:the |your |all )?(?:rest of(?: the| your)?|existing|remaining|previous|other)(?: \w+){0,2} ${code})`;
const unchanged = String.raw`(?:(?:remains?|stays?|is|are) (?:the same|unchanged)|unchanged|as before|(?:goes )?here|omitted(?: for brevity)?)`;

/** The whole comment must be the placeholder, as a sentence may well mention "the existing code". */
const placeholder = new RegExp(
  String.raw`^(?:${dots}[\s(]*(?:keep )?${subject}\b.{0,40}|\(?${subject}(?:\s*${dots}|[\s(]+${unchanged}[\s.…)]*)|${code} omitted for brevity\W*)$`,
  'i',
);
const anySign =
  /\b(?:rest of|existing|remaining|previous|other) [\w ]{0,40}?(?:code|file|function|method|class|component|implementation|logic|imports|content)|for brevity/i;

export const omittedCode = defineBuiltIn({
  id: 'quality/omitted-code',
  category: 'quality',
  title: 'A comment stands in for code',
  reason: 'It comes from a shortened snippet, and pasting that may have replaced real code.',
  hint: 'Put back the code that it stands for, and remove the comment.',
  severity: 'warning',
  moderate: 'warning',
  ignores: [...testFiles, '**/*.{md,mdx,markdown,txt,rst}'],
  examples: {
    valid: [
      '// The rest of the code assumes that the list is sorted.\nsort(list);',
      'const prompt = "Never write // ... existing code ...";',
    ],
    invalid: [
      'function save() {\n  // ... existing code ...\n}',
      'start();\n/* Rest of the file remains the same */',
      { code: 'def save():\n    # ... rest of the function\n    pass', path: 'shop/orders.py' },
    ],
  },
  checkFile(file, report) {
    for (const { start, end, text } of commentsMatching(file, anySign)) {
      if (text.length > 200) continue;
      const words = text.replace(/^(?:\/\/+|\/\*+|#+|<!--|--)\s*|\s*(?:\*\/|-->)?$/g, '');
      if (placeholder.test(words))
        report({ start, end, message: 'This comment stands for code that is not here.' });
    }
  },
});
