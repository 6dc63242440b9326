import type { Revisions } from '../change/git/repository.ts';
import type { ReviewFlags } from './review-flags.ts';

export interface CheckFlags extends ReviewFlags, Revisions {
  fix?: boolean;
  dryRun?: boolean;
  cache: boolean;
  timing?: boolean;
  report?: string[];
  pushed?: boolean;
}

export function wantsFixes({ fix, dryRun, format }: CheckFlags): boolean {
  return fix === true || dryRun === true || format === 'plan';
}

export function writesFixes({ fix, dryRun, format }: CheckFlags): boolean {
  return fix === true && !dryRun && format !== 'plan';
}
