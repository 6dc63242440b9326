import type { Exclusions } from '../exclusions.ts';

/** A file that nothing imports is a finding, unless it is an entry point. */
export interface OrphanCheck extends Exclusions {
  kind: 'orphan';
  message?: string;
  entryPoints?: string[];
}

/** Files that a test runner, a compiler or another tool finds by name, so that nothing imports them. */
export const loadedByTools = [
  '*[._-]{test,spec,e2e,e2e-spec,cy,test-d,stories,bench}.*',
  '__{tests,mocks}__/',
  '*.d.{ts,mts,cts}',
  '*.{config,conf,setup}.*',
  '.*rc.*',
  '.storybook/',
];

/** Where programs start, for a rule that names no entry points. */
export const usualEntryPoints = ['./{,src/}{index,main}.*', '**/src/{index,main}.*'];

export function withoutExtension(path: string): string {
  return path.replace(/(?:\.d)?\.[cm]?[jt]sx?$/, '');
}
