import type { ESLint } from 'eslint';
import { internals } from 'eslint';
import { superviseRules } from './guard.ts';
import { acceptOlderParsers } from './older-parsers.ts';
import { restoreRemovedApi } from './removed-api.ts';

let isPrepared = false;

/** The bundled copy stands in for any version, so it must take rules and parsers written for older ones. */
export function prepareBundledEslint(): void {
  if (isPrepared) return;
  isPrepared = true;
  superviseRules(internals.timing);
  restoreRemovedApi();
  acceptOlderParsers();
}

/** ESLint's own rules and its JavaScript language. */
export function corePlugin(): ESLint.Plugin {
  return internals.defaultConfig[0]?.plugins?.['@'] ?? {};
}
