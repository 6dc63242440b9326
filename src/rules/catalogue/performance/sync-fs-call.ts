import { ts } from 'ts-morph';
import { nameOf } from '../../syntax/symbol.ts';
import { defineBuiltIn } from '../define.ts';
import { outsideApplication } from '../file-roles.ts';
import { importOf } from '../ast/bindings.ts';
import { isCommandLineProgram } from '../ast/console.ts';
import { callTaking, dottedName, hasModifier, lastName } from '../ast/expressions.ts';
import { functionsRunning } from '../ast/loops.ts';
import { wordsOf } from '../ast/names.ts';

function blockingCallOf({ expression }: ts.CallExpression): string | undefined {
  const imported = importOf(expression);
  if (!imported)
    return /^(?:fs\.\w+|(?:read|write|append)File)Sync$/.test(dottedName(expression))
      ? lastName(expression)
      : undefined;
  return /^(?:fs|fs-extra|graceful-fs)$/.test(imported.module) && imported.name.endsWith('Sync')
    ? imported.name
    : undefined;
}

function handlesRequests(node: ts.SignatureDeclaration): boolean {
  const call = callTaking(node);
  const isRoute =
    call &&
    /^(?:app|router|server|fastify)\.(?:get|post|put|patch|delete|all|use)$/.test(
      dottedName(call.expression),
    );
  return (
    isRoute ||
    node.parameters.some(({ name }) => /^_?(?:req|request|res|reply)$/.test(name.getText()))
  );
}

function mustNotBlock(node: ts.SignatureDeclaration): boolean {
  const startsUp = /^(?:main|init|initiali[sz]e|setup|bootstrap|start|migrate)\b/.test(
    wordsOf(nameOf(node) ?? ''),
  );
  return handlesRequests(node) || (hasModifier(node, ts.SyntaxKind.AsyncKeyword) && !startsUp);
}

export const syncFsCall = defineBuiltIn({
  id: 'perf/sync-fs-call',
  eslintIds: ['no-sync', 'n/no-sync'],
  category: 'performance',
  title: 'A synchronous file call blocks other work',
  reason: 'Nothing else runs until the disk answers, so every other request waits too.',
  hint: 'Await the same function from node:fs/promises.',
  details:
    'Only in async functions and request handlers. Start-up code and command-line programs are left alone.',
  severity: 'error',

  ignores: outsideApplication,
  examples: {
    valid: [
      'import fs from "node:fs";\nconst settings = fs.readFileSync("settings.json");',
      'import fs from "node:fs";\nasync function main() {\n  serve(fs.readFileSync("key.pem"));\n}',
    ],
    invalid: [
      'import fs from "node:fs";\nasync function load(name) {\n  return fs.readFileSync(name);\n}',
      'import { writeFileSync as write } from "fs";\napp.post("/notes", (req, res) => {\n  write("notes.txt", req.body);\n});',
      'const { statSync } = require("fs");\nconst sizes = async (names) => names.map((name) => statSync(name).size);',
    ],
  },
  create({ file, report }) {
    if (!/[a-z]Sync\b/.test(file.text) || isCommandLineProgram(file)) return {};
    return {
      CallExpression(call: ts.CallExpression) {
        const name = blockingCallOf(call);
        if (name && functionsRunning(call).some(mustNotBlock))
          report(call, { message: `${name}() blocks the event loop until the disk answers.` });
      },
    };
  },
});
