import { fixupRule } from '@eslint/compat';
import type { Rule } from 'eslint';
import { internals, Linter, SourceCode } from 'eslint';
import { activeWatch } from './guard.ts';

interface OldContext {
  members: Record<string, unknown> & { sourceCode: Record<string, unknown> };
  /** Tells it which node `getScope()` and the like are asked about. */
  visit(node: unknown): void;
}

export function isJavaScript({ sourceCode }: Rule.RuleContext): boolean {
  return 'scopeManager' in sourceCode;
}

const oldContexts = new WeakMap<object, OldContext>();

function oldContextOf({
  sourceCode,
  languageOptions,
  cwd,
  filename,
  physicalFilename,
}: Rule.RuleContext): OldContext {
  const known = oldContexts.get(sourceCode);
  if (known) return known;
  let members: unknown;
  const create = (context: unknown): Rule.RuleListener => (
    (members = context),
    { visit: () => undefined }
  );
  const bare = { sourceCode, languageOptions, cwd, filename, physicalFilename } as Rule.RuleContext;
  const { visit } = (fixupRule({ create }) as Rule.RuleModule).create(bare);
  const made = { members, visit } as OldContext;
  // The one method that `fixupRule` leaves out, made of its successors.
  const getComments = (node: Rule.Node): object => ({
    leading: sourceCode.getCommentsBefore(node),
    trailing: sourceCode.getCommentsAfter(node),
  });
  const oldSourceCode = { ...made.members.sourceCode, getComments };
  made.members = { ...made.members, getComments, sourceCode: oldSourceCode };
  oldContexts.set(sourceCode, made);
  return made;
}

/** The context that a rule gets for an empty script. */
function sampleContext(): Rule.RuleContext {
  let sample: unknown;
  const create = (context: Rule.RuleContext): Rule.RuleListener => {
    sample = context;
    return {};
  };
  const plugins = { own: { rules: { sample: { create } } } };
  new Linter().verify('', { plugins, rules: { 'own/sample': 'error' } });
  return sample as Rule.RuleContext;
}

/**
 * Gives every rule what ESLint 9 and 10 took away, as `fixupRule` defines it. Wrapping each rule in
 * that would slow them all, and its frozen context breaks rules that put a Proxy around theirs. So
 * the members are inherited, in the bundle's copy of ESLint alone, and are made on first use.
 */
export function restoreRemovedApi(): void {
  const sample = sampleContext();
  const inherit = (
    prototype: object,
    partOf: (old: OldContext) => Record<string, unknown>,
  ): void => {
    for (const name of Object.keys(partOf(oldContextOf(sample))).filter(
      (key) => key !== 'sourceCode',
    )) {
      const get = (): unknown => {
        const { context } = activeWatch() ?? {};
        if (!context || !isJavaScript(context)) return undefined;
        const old = oldContextOf(context);
        const member = partOf(old)[name];
        if (typeof member !== 'function') return member;
        return (...given: unknown[]): unknown => {
          old.visit(activeWatch()?.node ?? context.sourceCode.ast);
          return member(...given);
        };
      };
      Object.defineProperty(prototype, name, {
        get,
        set(this: object, value: unknown) {
          Object.defineProperty(this, name, {
            value,
            enumerable: true,
            writable: true,
            configurable: true,
          });
        },
      });
    }
  };
  inherit(internals.FileContext.prototype, ({ members }) => members);
  inherit(SourceCode.prototype, ({ members }) => members.sourceCode);
}
