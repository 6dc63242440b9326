import type { BuiltInRule } from './define.ts';
import { deleteWithoutWhere } from './database/delete-without-where.ts';
import { leadingWildcardLike } from './database/leading-wildcard-like.ts';
import { noLimit } from './database/no-limit.ts';
import { noSelectStar } from './database/no-select-star.ts';
import { noWhereClause } from './database/no-where-clause.ts';
import { queryInLoop } from './database/query-in-loop.ts';
import { updateWithoutWhere } from './database/update-without-where.ts';
import { jsonParseInLoop } from './performance/json-parse-in-loop.ts';
import { newObjectInLoop } from './performance/new-object-in-loop.ts';
import { noAwaitInLoop } from './performance/no-await-in-loop.ts';
import { setTimeoutZero } from './performance/settimeout-zero.ts';
import { syncFsCall } from './performance/sync-fs-call.ts';
import { aiCommentEmojis } from './quality/ai-comment-emojis.ts';
import { aiTodoComments } from './quality/ai-todo-comments.ts';
import { conflictMarker } from './quality/conflict-marker.ts';
import { consoleLogDebugging } from './quality/console-log-debugging.ts';
import { constantCondition } from './quality/constant-condition.ts';
import { debugOutput } from './quality/debug-output.ts';
import { deepNesting } from './quality/deep-nesting.ts';
import { duplicateDeclaration } from './quality/duplicate-declaration.ts';
import { duplicateKey } from './quality/duplicate-key.ts';
import { duplicateString } from './quality/duplicate-string.ts';
import { emptyCatchBlock } from './quality/empty-catch-block.ts';
import { emptyFunctionBody } from './quality/empty-function-body.ts';
import { functionTooLong } from './quality/function-too-long.ts';
import { highComplexity } from './quality/high-complexity.ts';
import { magicNumbers } from './quality/magic-numbers.ts';
import { missingAwait } from './quality/missing-await.ts';
import { noDebugger } from './quality/no-debugger.ts';
import { noExplicitAny } from './quality/no-explicit-any.ts';
import { noUnreachable } from './quality/no-unreachable.ts';
import { nonNullLookup } from './quality/non-null-lookup.ts';
import { omittedCode } from './quality/omitted-code.ts';
import { staleLockFile } from './quality/stale-lock-file.ts';
import { strayFile } from './quality/stray-file.ts';
import { syntaxError } from './quality/syntax-error.ts';
import { tooManyParams } from './quality/too-many-params.ts';
import { undeclaredPackage } from './quality/undeclared-package.ts';
import { undefinedName } from './quality/undefined-name.ts';
import { unexplainedTsIgnore } from './quality/unexplained-ts-ignore.ts';
import { unimplementedError } from './quality/unimplemented-error.ts';
import { unresolvedImport } from './quality/unresolved-import.ts';
import { unusedImport } from './quality/unused-import.ts';
import { unusedVariable } from './quality/unused-variable.ts';
import { useIsNan } from './quality/use-isnan.ts';
import { evalUsage } from './security/eval-usage.ts';
import { hardcodedSecret } from './security/hardcoded-secret.ts';
import { noSqlInjection } from './security/no-sql-injection.ts';
import { noUnsafeInnerHtml } from './security/no-unsafe-inner-html.ts';
import { shellInjection } from './security/shell-injection.ts';
import { tlsDisabled } from './security/tls-disabled.ts';
import { workflowInjection } from './security/workflow-injection.ts';
import { booleanParam } from './solid/boolean-param.ts';
import { dip } from './solid/dip.ts';
import { srp } from './solid/srp.ts';
import { tooManyImports } from './solid/too-many-imports.ts';
import { constantAssertion } from './testing/constant-assertion.ts';
import { focusedTest } from './testing/focused-test.ts';
import { noAssertion } from './testing/no-assertion.ts';
import { skippedTest } from './testing/skipped-test.ts';

export const catalogue: readonly BuiltInRule[] = [
  evalUsage,
  hardcodedSecret,
  noSqlInjection,
  noUnsafeInnerHtml,
  shellInjection,
  tlsDisabled,
  workflowInjection,
  deleteWithoutWhere,
  leadingWildcardLike,
  noLimit,
  noSelectStar,
  noWhereClause,
  queryInLoop,
  updateWithoutWhere,
  aiCommentEmojis,
  aiTodoComments,
  consoleLogDebugging,
  debugOutput,
  deepNesting,
  duplicateString,
  emptyCatchBlock,
  emptyFunctionBody,
  functionTooLong,
  highComplexity,
  magicNumbers,
  missingAwait,
  noExplicitAny,
  noUnreachable,
  nonNullLookup,
  staleLockFile,
  tooManyParams,
  undeclaredPackage,
  unexplainedTsIgnore,
  unimplementedError,
  unresolvedImport,
  useIsNan,
  conflictMarker,
  constantCondition,
  duplicateDeclaration,
  duplicateKey,
  noDebugger,
  omittedCode,
  strayFile,
  syntaxError,
  undefinedName,
  unusedImport,
  unusedVariable,
  constantAssertion,
  focusedTest,
  noAssertion,
  skippedTest,
  jsonParseInLoop,
  newObjectInLoop,
  noAwaitInLoop,
  setTimeoutZero,
  syncFsCall,
  booleanParam,
  dip,
  srp,
  tooManyImports,
];
