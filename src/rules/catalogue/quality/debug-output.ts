import { ts } from 'ts-morph';
import { scriptsOf } from '../../../engine/embedded.ts';
import type { RawFinding } from '../../../engine/finding.ts';
import { moduleExtensions } from '../../../engine/languages.ts';
import { SourceFile } from '../../../engine/source-file.ts';
import { plural } from '../../../text/plural.ts';
import type { Module } from '../../modules/modules.ts';
import { readModules } from '../../modules/modules.ts';
import { broughtInBy, readEdits } from '../../modules/repository-search.ts';
import { syntaxTreeOf } from '../../syntax/parse.ts';
import { symbolOf } from '../../syntax/symbol.ts';
import {
  consoleMethodOf,
  isDebuggingCall,
  isIntendedOutput,
  printsByDesign,
} from '../ast/console.ts';
import { defineBuiltIn } from '../define.ts';
import { outsideApplication } from '../file-roles.ts';
import type { Sample } from './console-habit.ts';
import { debuggingCallsIn, samplesAround } from './console-habit.ts';
import {
  habitOf,
  isMeantToStay,
  isProbe,
  isTheWholeJob,
  reportsErrorOrStartUp,
} from './console-intent.ts';
import { consoleLogDebugging, removalFixOf } from './console-log-debugging.ts';

/** Less than this shows no habit either way. */
const minLines = 500;

/** What the code around a file keeps out, and the sentence that says so. */
interface Custom {
  keepsOut: 'calls' | 'probes';
  evidence: string;
}

function customOf(sample: Sample, maxPerThousandLines: number): Custom | undefined {
  const { directory, files, lines, calls, probes } = sample;
  const allowed = (lines * maxPerThousandLines) / 1000;
  if (lines < minLines || probes > allowed) return undefined;
  const place = directory === '' ? 'This repository' : `${directory}/`;
  const sampleHas = `a sample of ${plural(files, 'file')} has`;
  if (calls <= allowed) {
    const evidence = `${place} keeps such output out: ${sampleHas} ${plural(calls, 'call')} in ${lines} lines.`;
    return { keepsOut: 'calls', evidence };
  }
  const evidence = `${place} logs messages, but keeps such output out: ${sampleHas} ${plural(probes, 'call')} like it in ${lines} lines.`;
  return { keepsOut: 'probes', evidence };
}

function isKeptOut(call: ts.CallExpression, { keepsOut }: Custom): boolean {
  if (isIntendedOutput(call) || reportsErrorOrStartUp(call)) return false;
  if (keepsOut === 'calls') return true;
  const tree = call.getSourceFile();
  return (
    consoleMethodOf(call) === 'log' &&
    isProbe(tree.text.slice(call.arguments.pos, call.end)) &&
    !isTheWholeJob(call, tree)
  );
}

function findingsIn({ path, source }: Module, custom: Custom): RawFinding[] {
  const findings: RawFinding[] = [];
  for (const file of scriptsOf(new SourceFile({ path, text: source, size: 0, side: 'head' }))) {
    const tree = file.derive(syntaxTreeOf);
    const habit = habitOf(tree);
    const visit = (node: ts.Node): void => {
      if (isDebuggingCall(node) && isKeptOut(node, custom)) {
        const isMessage = custom.keepsOut === 'calls' && isMeantToStay(node, habit);
        findings.push({
          start: node.getStart(),
          end: node.end,
          symbol: symbolOf(node),
          message: `This ${node.expression.getText()}() looks like leftover debugging. ${custom.evidence}`,
          doubtful: isMessage && node.arguments.length === 1,
          // Someone wrote a message to be read, so it is not removed unasked.
          ...(!isMessage && removalFixOf(file, node)),
        });
      }
      ts.forEachChild(node, visit);
    };
    visit(tree);
  }
  return findings;
}

const quiet = { 'src/orders.ts': 'save(order);\n'.repeat(minLines) };

export const debugOutput = defineBuiltIn({
  id: 'quality/debug-output',
  eslintIds: consoleLogDebugging.eslintIds,
  yieldsTo: consoleLogDebugging.id,
  category: 'quality',
  title: 'Debugging output in a repository that otherwise has almost none',
  reason: consoleLogDebugging.reason,
  hint: consoleLogDebugging.hint,
  details: `Reports \`console.log\`, \`debug\`, \`dir\`, \`table\` and \`trace\` only where a sample of the base has few of them: the file itself and up to 50 others from the same part of the repository, with at least ${minLines} lines in all. Where the sample logs messages with them, it reports only a \`console.log\` with no label, a single word, or a label such as "debug", if those are as rare. Command-line programs, loggers, errors and output behind a switch are left alone. It is off wherever the profile or the settings turn [\`console-log-debugging\`](console-log-debugging.md) on, or the settings turn it off. That rule reports such calls in any repository, and a comment that suppresses it covers this rule too.`,
  doubts: 'A sentence or a tagged line, with no value after it.',
  severity: 'warning',
  moderate: 'warning',
  extensions: moduleExtensions,
  ignores: outsideApplication,
  fixable: true,
  options: {
    maxPerThousandLines: {
      default: 2,
      description:
        'With more calls than this in the sample, the repository is taken to log with them.',
    },
  },
  examples: {
    valid: [
      {
        code: 'console.log(cart);',
        files: { 'src/orders.ts': 'console.log(order);\n'.repeat(minLines) },
      },
      { code: 'if (options.verbose) console.log(summary);', files: quiet },
    ],
    invalid: [
      { code: 'console.log(cart);\nsave(cart);', output: 'save(cart);', files: quiet },
      { code: 'console.log("[cart] Saving the cart now", cart);', files: quiet },
      { code: 'if (!cart) console.debug("here");', files: quiet },
    ],
    doubtful: [{ code: 'console.log("[cart] Saved");', files: quiet }],
  },
  project: ({ maxPerThousandLines }) => ({
    async affected(change, changed) {
      const paths = new Set(changed);
      const edits = await readEdits(
        change,
        change.files.filter(({ path }) => paths.has(path)),
      );
      return edits
        .filter((edit) => edit.after && debuggingCallsIn(edit.after).some(broughtInBy(edit)))
        .map(({ file }) => file.path);
    },
    async check({ project, paths, change, report }) {
      const modules = (await readModules(project, paths)).filter(
        (module) => debuggingCallsIn(module).length > 0 && !printsByDesign(module),
      );
      if (modules.length === 0) return;
      // The base is asked only which calls it already had, wherever they were.
      const samples =
        project.side === 'head'
          ? await samplesAround(
              change.base ?? project,
              modules.map(({ path }) => path),
            )
          : undefined;
      for (const module of modules) {
        const sample = samples?.get(module.path);
        const custom: Custom | undefined = sample
          ? customOf(sample, maxPerThousandLines)
          : { keepsOut: 'calls', evidence: '' };
        if (!custom) continue;
        for (const finding of findingsIn(module, custom)) report(module.path, finding);
      }
    },
  }),
});
