import type { Scope } from 'eslint';
import { SourceCode } from 'eslint';

type Scopes = Omit<Scope.ScopeManager, 'addGlobals'> & { addGlobals?(names: string[]): void };

/** Declares the names in the global scope, and binds the references to them that were left open. */
function addGlobals(scope: Scope.Scope, names: readonly string[]): void {
  for (const name of names.filter((each) => !scope.set.has(each))) {
    const variable: Scope.Variable = { name, scope, identifiers: [], references: [], defs: [] };
    scope.variables.push(variable);
    scope.set.set(name, variable);
  }
  scope.through = scope.through.filter((reference) => {
    const variable = scope.set.get(reference.identifier.name);
    if (!variable) return true;
    reference.resolved = variable;
    variable.references.push(reference);
    return false;
  });
}

/** ESLint 10 has the parser's scope manager declare the globals. Earlier versions did that themselves. */
export function acceptOlderParsers(): void {
  const prototype = SourceCode.prototype as unknown as { finalize(): void };
  const { finalize } = prototype;
  prototype.finalize = function (this: { scopeManager: Scopes }): void {
    const [globalScope] = this.scopeManager.scopes;
    if (globalScope) this.scopeManager.addGlobals ??= (names) => addGlobals(globalScope, names);
    finalize.call(this);
  };
}
