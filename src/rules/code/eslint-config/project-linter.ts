import fs from 'node:fs';
import { isWithin } from '../../../change/snapshot.ts';
import type { RuleHost } from '../../../engine/rule.ts';
import { remembered } from '../../../runtime/collections.ts';
import { rootOf } from '../modules/loader.ts';
import type { ConfigSource } from '../source.ts';
import { BulkSuppressions } from './bulk-suppressions.ts';
import { PackageLinter } from './package-linter.ts';
import { TrustedFiles } from './trusted-files.ts';

/** The ESLint of each package in a repository. A package's config loads when it is first needed. */
export class ProjectLinter {
  readonly files: TrustedFiles;
  /** The shallowest first. */
  readonly packages: PackageLinter[];
  readonly suppressions: BulkSuppressions;

  constructor(source: ConfigSource, given: RuleHost) {
    // Node resolves links in the path of each module that it loads.
    const host = { ...given, workspace: given.workspace && fs.realpathSync(given.workspace) };
    this.files = new TrustedFiles(rootOf(host), source);
    this.packages = source.packages.map((each) => new PackageLinter(each, this.files, host));
    this.suppressions = new BulkSuppressions(source.modules);
  }

  packageOf(path: string): PackageLinter | undefined {
    return this.packages.findLast(({ setUp }) => isWithin(path, setUp.directory));
  }
}

const projects = new Map<string, ProjectLinter>();

export function projectLinterFor(source: ConfigSource, host: RuleHost): ProjectLinter {
  return remembered(
    projects,
    JSON.stringify([source, host]),
    () => new ProjectLinter(source, host),
  );
}
