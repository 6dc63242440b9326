import type { Command } from 'commander';
import { Option } from 'commander';
import type { CheckFlags } from '../check-flags.ts';
import { addReviewFlags, repeated } from '../review-flags.ts';

export function addCheckCommand(program: Command): void {
  const command = program
    .command('check')
    .description('review the working tree against its merge base with the default branch')
    .argument('[paths...]', 'report only on these files, directories or globs')
    .option('--base <ref>', 'compare with the merge base of this commit')
    .option('--head <ref>', 'review this commit in place of the working tree')
    .addOption(new Option('--staged', 'review what is staged, against HEAD').conflicts('head'))
    .addOption(
      new Option(
        '--pushed',
        'in a pre-push hook: review the commits that are being pushed',
      ).conflicts(['head', 'staged', 'fix', 'output']),
    )
    .addOption(
      new Option('--all', 'review every file, with no comparison; works outside git').conflicts(
        'base',
      ),
    );
  addReviewFlags(command)
    .option('--report <file>', "take findings from another tool's report (repeatable)", repeated)
    .option('--fix', 'apply the safe fixes')
    .option('--dry-run', 'print the fixes as a diff, and write nothing')
    .option('--no-cache', 'neither read nor write cached results')
    .option('--timing', 'show the cost of each phase and rule')
    .action(async (paths: string[], flags: CheckFlags) => {
      const { CommandRunner } = await import('../../review/run/worker/command-runner.ts');
      const runner = new CommandRunner(process.cwd());
      // A thread takes as long to start as git and the settings take to read. With --all the cache may answer everything.
      if (!flags.all || !flags.cache) runner.warmUp(false);
      try {
        process.exitCode = await (await import('../check.ts')).check(paths, flags, runner);
      } finally {
        await runner.close();
      }
    });
}
