import { ts } from 'ts-morph';
import { defineBuiltIn } from '../define.ts';
import { mayNotShip, testFiles } from '../file-roles.ts';
import { importOf, isGlobal, valueOf } from '../ast/bindings.ts';
import { isOperation, lastName, unwrapped } from '../ast/expressions.ts';
import { unknownPartsOf } from '../ast/strings.ts';
import {
  comesFromRequest,
  comesFromResponse,
  isNamedAsForeign,
  isUncheckedArgument,
} from '../ast/user-input.ts';

/** `eval("require")` and the like hide an import from a bundler. */
function loadsModule(code: ts.Expression): boolean {
  return /^['"`].*\b(?:import|require)\b/.test(valueOf(code).getText());
}

function isCertainEval(code: ts.Expression, path: string): boolean {
  const parts = unknownPartsOf(code);
  if (parts.some(comesFromRequest)) return true;
  if (loadsModule(code) || mayNotShip(path)) return false;
  return (
    parts.length === 0 || parts.some((part) => isUncheckedArgument(part) || comesFromResponse(part))
  );
}

/** `Function` is how code generators work, so only what is plainly from outside counts. */
function isFromOutside(part: ts.Expression): boolean {
  return comesFromRequest(part) || isNamedAsForeign(part);
}

function isFunctionConstructor(callee: ts.Expression): boolean {
  return isGlobal(callee, 'Function') || lastName(callee) === 'AsyncFunction';
}

/** Node's `vm` is no sandbox, but it is how tools run their own scripts. */
function runsInVm(callee: ts.Expression): boolean {
  const imported = importOf(callee);
  return imported?.module === 'vm' && /^(?:runIn\w+|Script|compileFunction)$/.test(imported.name);
}

export const evalUsage = defineBuiltIn({
  id: 'security/eval-usage',
  eslintIds: [
    'no-eval',
    'no-new-func',
    '@typescript-eslint/no-implied-eval',
    'lint/security/noGlobalEval',
  ],
  category: 'security',
  title: 'A string is run as code',
  reason: 'Whoever can influence the string can run any code with the rights of this program.',
  hint: 'Parse data with JSON.parse, or look up a function by name in a table.',
  details:
    'Covers every call of the global `eval`, and `Function` or a timer when it is given a string that is not fixed text. Covers the `vm` module when it is given request data.',
  doubts:
    '`Function`, which is mostly used to generate code, unless its value is named like `userCode`. An `eval` that loads a module, is in development code, or is given a value that its function has checked or worked out, unless that is the text of a response. Request data is always certain.',
  severity: 'error',
  moderate: 'error',
  ignores: testFiles,
  examples: {
    valid: [
      'import vm from "node:vm";\nvm.runInThisContext(compiled);',
      'JSON.parse(input);',
      'await redis.eval(script, 1, key);',
      'const root = Function("return this")();',
    ],
    invalid: [
      'const rename = (action) => eval(action.template);',
      'eval(input);',
      'window.eval(`(${text})`);',
      '(0, eval)(source);',
      'setTimeout("refresh(" + id + ")", 100);',
      'app.post("/run", (req, res) => res.json(new Function(`return ${req.body.formula}`)()));',
      'function runScript(req) {\n  return eval(req.query.code);\n}',
      'function calculate(expression: string) {\n  return eval(expression);\n}',
      'import vm from "node:vm";\nconst { script } = await request.json();\nvm.runInNewContext(script, {});',
      'const action = new AsyncFunction("event", job.customerCode);',
      'const show = (cell) => eval(cell.formula.slice(1));',
      'export function run(text) {\n  return eval(text);\n}',
      'const sum = req.body.formula.replaceAll("{weight}", weight);\nres.json(eval(sum));',
      'const [params] = useSearchParams();\nconst total = Function(`return ${params.get("sum")}`)();',
      'const text = await response.text();\nconst stock = eval("(" + text + ")");',
    ],
    doubtful: [
      'function total(sum) {\n  if (!/^[\\d+]+$/.test(sum)) return 0;\n  return eval(sum);\n}',
      'function compare(sign) {\n  if (signs.includes(sign)) return eval(`1 ${sign} 2`);\n}',
      'const compute = new Function("row", `return ${formula}`);',
      'const plugin = await eval(`import("${url}")`);',
    ],
  },
  create({ file, report }) {
    if (
      !/\b(?:eval\b|vm['"]|(?:Async)?Function\s*\(|set(?:Timeout|Interval)\(\s*['"`])/.test(
        file.text,
      )
    )
      return {};
    const mayImportVm = /\bvm['"`]/.test(file.text);
    const check = (call: ts.CallExpression | ts.NewExpression): void => {
      const written = unwrapped(call.expression);
      const callee = isOperation(written, ts.SyntaxKind.CommaToken) ? written.right : written;
      const first = call.arguments?.[0];
      const code = call.arguments?.at(-1);
      if (isGlobal(callee, 'eval'))
        report(call, {
          message: 'eval() runs a string as code.',
          doubtful: !code || !isCertainEval(code, file.path),
        });
      else if (code && isFunctionConstructor(callee) && unknownPartsOf(code).length > 0)
        report(call, {
          message: 'Function() turns a string that is built at run time into code.',
          doubtful: !unknownPartsOf(code).some(isFromOutside),
        });
      else if (
        first &&
        mayImportVm &&
        runsInVm(callee) &&
        unknownPartsOf(first).some(isFromOutside)
      )
        report(call, { message: 'This runs a string from outside as code, and vm is no sandbox.' });
      else if (
        first &&
        /^set(?:Timeout|Interval)$/.test(lastName(callee)) &&
        /^['"`]/.test(first.getText()) &&
        unknownPartsOf(first).length > 0
      )
        report(call, { message: 'A timer runs this string as code.' });
    };
    return { CallExpression: check, NewExpression: check };
  },
});
