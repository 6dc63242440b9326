import { ts } from 'ts-morph';
import { confinedTo, passOnFault, readsPart } from '../../engine/embedded-rules.ts';
import { scriptsOf } from '../../engine/embedded.ts';
import type { RawFinding, Span } from '../../engine/finding.ts';
import type { Rule } from '../../engine/rule.ts';
import type { SourceFile } from '../../engine/source-file.ts';
import { documentedSyntaxTreeOf, syntaxTreeOf } from './parse.ts';
import { kindNameOf, symbolOf } from './symbol.ts';

type KindName = keyof typeof ts.SyntaxKind;

// As a method, so that a listener may name the narrower node type that its key implies.
type Listener = { listen(node: ts.Node): void }['listen'];

export type Listeners = { [Name in KindName | `${KindName}:exit`]?: Listener };

export interface SyntaxContext {
  readonly file: SourceFile;
  readonly tree: ts.SourceFile;
  /** The span and the symbol are the node's, unless the finding gives its own. */
  report(node: ts.Node, finding: Omit<RawFinding, keyof Span> & Partial<Span>): void;
}

export interface SyntaxRule {
  /** Called for each JavaScript and TypeScript file, and for each script of a page or a component. */
  create?(context: SyntaxContext): Listeners;
  /** Called once for each file that the rule covers, of any kind. No parser is loaded for it. */
  checkFile?(file: SourceFile, report: (finding: RawFinding) => void): void | Promise<void>;
  /** Parsing JSDoc is slower, so it is done only on request. */
  needsJsDoc?: boolean;
}

interface Subscription {
  rule: Rule<SyntaxRule>;
  listener: Listener;
}

function walkScript(file: SourceFile, rules: readonly Rule<SyntaxRule>[]): void {
  const failed = new Set<Rule<SyntaxRule>>();
  const call = <Argument>(
    rule: Rule<SyntaxRule>,
    action: (argument: Argument) => void,
    argument: Argument,
  ): void => {
    if (failed.size > 0 && failed.has(rule)) return;
    try {
      rule.enter();
      action(argument);
    } catch (error) {
      failed.add(rule);
      rule.fail(error);
    }
  };

  const tree = file.derive(
    rules.some(({ compiled }) => compiled.needsJsDoc) ? documentedSyntaxTreeOf : syntaxTreeOf,
  );
  const { SyntaxKind, forEachChild } = ts;
  const entering = new Array<Subscription[] | undefined>(SyntaxKind.Count).fill(undefined);
  const leaving = [...entering];
  const subscribe = (rule: Rule<SyntaxRule>): void => {
    const report: SyntaxContext['report'] = (node, finding) =>
      rule.report({
        start: node.getStart(tree),
        end: node.end,
        symbol: symbolOf(node),
        nodeType: node === tree ? undefined : kindNameOf(node),
        ...finding,
      });
    for (const [name, listener] of Object.entries<Listener | undefined>(
      rule.compiled.create?.({ file, tree, report }) ?? {},
    )) {
      const exits = name.endsWith(':exit');
      const kind = SyntaxKind[(exits ? name.slice(0, -':exit'.length) : name) as KindName];
      if (listener) ((exits ? leaving : entering)[kind] ??= []).push({ rule, listener });
    }
  };
  for (const rule of rules) call(rule, subscribe, rule);

  const notify = (subscriptions: Subscription[], node: ts.Node): void => {
    for (const { rule, listener } of subscriptions) call(rule, listener, node);
  };
  const visit = (node: ts.Node): void => {
    const before = entering[node.kind];
    const after = leaving[node.kind];
    if (before) notify(before, node);
    forEachChild(node, visit);
    if (after) notify(after, node);
  };
  visit(tree);
}

function walkScripts(file: SourceFile, rules: readonly Rule<SyntaxRule>[]): void {
  if (file.language.script) return walkScript(file, rules);
  for (const script of scriptsOf(file)) {
    const readers = rules.filter(({ spec }) => readsPart(spec, script));
    if (readers.length > 0)
      walkScript(
        script,
        readers.map((rule) => confinedTo(script, rule)),
      );
    passOnFault(script);
  }
}

/** The `check` of every kind that works on the TypeScript syntax tree: one parse and one walk serve them all. */
export async function walkSyntaxTree(
  file: SourceFile,
  rules: readonly Rule<SyntaxRule>[],
): Promise<void> {
  const listening = rules.filter(({ compiled }) => compiled.create);
  if (listening.length > 0) walkScripts(file, listening);
  for (const rule of rules.filter(({ compiled }) => compiled.checkFile)) {
    try {
      rule.enter();
      await rule.compiled.checkFile?.(file, rule.report);
    } catch (error) {
      rule.fail(error);
    }
  }
}
