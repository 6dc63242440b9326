import { Command } from 'commander';
import { buildInfo } from '../runtime/bundle.ts';
import { addAuthoringCommands } from './commands/authoring.ts';
import { addBacktestCommand } from './commands/backtest.ts';
import { addCheckCommand } from './commands/check.ts';
import { addHookCommand } from './commands/hook.ts';
import { addLspCommand } from './commands/lsp.ts';
import { addRefreshCommand } from './commands/refresh.ts';
import { addReviewCommand } from './commands/review.ts';

/** Each command file only declares its flags; the work loads when the command runs. */
export function createProgram(): Command {
  const program = new Command('hunkwise')
    .description('Reviews a change with your own rules, and reports only what it introduced.')
    .version(buildInfo().version)
    .exitOverride();
  for (const add of [
    addCheckCommand,
    addReviewCommand,
    addAuthoringCommands,
    addBacktestCommand,
    addRefreshCommand,
    addHookCommand,
    addLspCommand,
  ]) {
    add(program);
  }
  return program;
}
