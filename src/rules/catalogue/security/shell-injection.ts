import { ts } from 'ts-morph';
import type { SourceFile } from '../../../engine/source-file.ts';
import { defineBuiltIn } from '../define.ts';
import { mayNotShip, outsideProduction } from '../file-roles.ts';
import { declarationOf, importOf, valueOf } from '../ast/bindings.ts';
import { isCommandLineProgram, isStandaloneScript } from '../ast/console.ts';
import { dottedName, lastName, receiverOf } from '../ast/expressions.ts';
import { isSanitised } from '../ast/sanitised.ts';
import { piecesOf, unknownPartsOf } from '../ast/strings.ts';
import { comesFromRequest, isUserInput } from '../ast/user-input.ts';

function processFunctionOf({ expression }: ts.CallExpression): string {
  const imported = importOf(expression);
  if (imported)
    return /^(?:child_process|shelljs|execa)$/.test(imported.module) ? imported.name : '';
  if (ts.isIdentifier(expression)) return declarationOf(expression) ? '' : expression.text;
  return /^(?:child_process|childProcess|cp)\.(\w+)$/.exec(dottedName(expression))?.[1] ?? '';
}

/** The words of `['dig', domain].join(' ')`, or else the command as it is. */
function wordsJoinedIn(command: ts.Expression): ts.Expression[] {
  const value = valueOf(command);
  const isJoin = ts.isCallExpression(value) && lastName(value.expression) === 'join';
  const list = isJoin ? receiverOf(value.expression) : undefined;
  return list && ts.isArrayLiteralExpression(list) ? [...list.elements] : [command];
}

/** The pieces of text that a call hands to a shell: its command, then any arguments that are joined to it. */
function shellTextOf(call: ts.CallExpression): ts.Expression[] {
  const name = processFunctionOf(call);
  const [command, second] = call.arguments;
  if (!command || !/^(?:exec|spawn|execFile|execa|execaCommand)(?:Sync)?$/.test(name)) return [];
  if (/^exec(?:Sync)?$/.test(name)) return wordsJoinedIn(command);
  const list = second && ts.isArrayLiteralExpression(second) ? [...second.elements] : [];
  if (/\bshell:\s*(?:true|['"])/.test(call.arguments.at(-1)?.getText() ?? ''))
    return [command, ...list];
  const runsScript =
    /\b(?:ba|z)?sh['"]$/.test(command.getText()) &&
    /^['"]-\w*c['"]$/.test(list[0]?.getText() ?? '');
  return runsScript ? list.slice(1, 2) : [];
}

/** Whoever sets the environment, or the temporary directory, can already run commands. */
function isOwnOrSanitised(part: ts.Expression): boolean {
  return isSanitised(part) || /^process\.env\b|\btmpdir\(\)/.test(part.getText());
}

/** Between double quotes a shell still runs `$(…)`, so escaping only those quotes makes nothing safe. */
function beforeQuoteEscaping(part: ts.Expression): ts.Expression {
  if (!ts.isCallExpression(part) || !/^replace(?:All)?$/.test(lastName(part.expression)))
    return part;
  const replacesQuotes = /^(?:\/"\/g|'"')$/.test(part.arguments[0]?.getText() ?? '');
  return replacesQuotes ? (receiverOf(part.expression) ?? part) : part;
}

/** The user of a command-line tool already has a shell, so injection gains nothing. */
function isDeveloperTool(file: SourceFile): boolean {
  return (
    mayNotShip(file.path) ||
    /\b(?:cli|bin|generators?)\//.test(file.path) ||
    isCommandLineProgram(file)
  );
}

/** Whether the command starts with a value. The caller then chooses the program anyway. */
function splicesProgram(command: ts.Expression): boolean {
  return typeof piecesOf(valueOf(command)).find((piece) => piece !== '') !== 'string';
}

export const shellInjection = defineBuiltIn({
  id: 'security/shell-injection',
  aliases: ['no-execsync-template'],
  eslintIds: ['security/detect-child-process'],
  category: 'security',
  title: 'A value is spliced into a shell command',
  reason:
    'The shell reads the value as code, so a space breaks the command and a semicolon starts another.',
  hint: 'Use execFile or spawn, and pass the arguments as an array.',
  details:
    'Covers `exec`, `execSync`, `sh -c`, and other calls of `child_process` or execa with `shell: true`. Numbers, constants, quoted values, environment variables and stand-alone scripts are left alone.',
  doubts:
    'A command in a developer tool, one whose program is itself spliced in, and one with no [user input](README.md#user-input). Request data is always certain.',
  severity: 'error',
  moderate: 'error',
  ignores: outsideProduction,
  examples: {
    valid: [
      'import { spawn } from "child_process";\nspawn("sh", ["-c", \'wc -l "$0"\', file]);',
      'import { execFileSync } from "node:child_process";\nexecFileSync("git", ["show", ref]);',
      'import { execSync } from "node:child_process";\nconst depth = 3;\nexecSync(`git log -n ${depth}`);',
      'pattern.exec(`${prefix}/${name}`);',
    ],
    invalid: [
      'import { execSync } from "node:child_process";\nexecSync(`git show ${ref}`);',
      'const cp = require("child_process");\nconst command = "tar xf " + file;\ncp.exec(command);',
      'import { exec } from "child_process";\nconst run = promisify(exec);\nawait run(`convert ${input} out.png`);',
      'import { spawn as start } from "child_process";\nstart(`ls ${folder}`, { shell: true });',
      {
        code: 'import { exec } from "child_process";\nexport const ping = (req) => exec(`${tool} ${req.query.host}`);',
        path: 'src/commands/ping.ts',
      },
      'import { spawnSync } from "child_process";\nspawnSync("curl", ["-s", req.query.url], { shell: true });',
      'import { spawn } from "child_process";\nconst checkOut = (branch) => spawn("bash", ["-c", `git checkout ${branch}`]);',
      'import { execa } from "execa";\nawait execa(`dig ${domain} | head -1`, { shell: true });',
      'import { exec } from "child_process";\nconst clone = (dto) => exec(`git clone ${dto.repository}`);',
      'import { exec } from "child_process";\nconst verify = (domain) => exec(["dig", "+short", domain].join(" "));',
      'import shell from "shelljs";\nconst resize = (req) => shell.exec(`convert a.png -resize ${req.body.size} b.png`);',
      'import { exec } from "child_process";\nfunction rename(req) {\n  const { owner } = req.body;\n  exec(`chown "${owner.replace(/"/g, \'\\\\"\')}" data`);\n}',
    ],
    doubtful: [
      'import { execSync } from "child_process";\nexecSync(`${packageManager} --version`);',
      'import { execSync } from "child_process";\nconst folder = findRoot();\nexecSync(`du -s ${folder}`);',
      {
        code: 'import { execSync } from "child_process";\nexport const clone = (url) => execSync(`git clone ${url}`);',
        path: 'packages/cli/src/clone.ts',
      },
    ],
  },
  create({ file, report }) {
    if (
      !/child_?process|shelljs|execa|\bexec(?:Sync)?\(/i.test(file.text) ||
      isStandaloneScript(file)
    )
      return {};
    return {
      CallExpression(call: ts.CallExpression) {
        const [command, ...joined] = shellTextOf(call);
        if (!command) return;
        const isBuilt = piecesOf(valueOf(command)).length > 1 || comesFromRequest(command);
        const parts = [...(isBuilt ? [command] : []), ...joined].flatMap((text) =>
          unknownPartsOf(text, isOwnOrSanitised).map(beforeQuoteEscaping),
        );
        if (parts.length === 0) return;
        const isOpenToUsers =
          parts.some(isUserInput) && !splicesProgram(command) && !isDeveloperTool(file);
        report(call, {
          message: 'A value is spliced into this shell command, which allows injection.',
          doubtful: !isOpenToUsers && !parts.some(comesFromRequest),
        });
      },
    };
  },
});
