import type { RawFinding } from '../../engine/finding.ts';
import type { Module } from '../modules/modules.ts';

const parenthesised = String.raw`\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)`;
const assertion = new RegExp(
  String.raw`\bexpect(?<=(?:[})][ \t\r]*\n|[;{])\s*expect)(?:\.soft)?${parenthesised}\s*(?:\.not\s*)?\.(\w+)`,
  'g',
);

const retriedByPlaywright =
  /^to(?:Be(?:Attached|Checked|Disabled|Editable|Empty|Enabled|Focused|Hidden|InViewport|Visible)|Contain(?:Text|Class)|Have(?:Attribute|Class|Count|CSS|Id|Screenshot|Text|Title|URL|Values?)|Pass)$/;

/** Assertions that give a promise and stand alone as a statement, so the test goes on without their result. */
export function unawaitedAssertions(module: Module): RawFinding[] {
  if (!module.text.includes('expect')) return [];
  const imports = (name: string): boolean =>
    module.imports.some(({ specifier }) => specifier === name);
  // Bun's assertions wait by themselves.
  if (imports('bun:test')) return [];
  const isPlaywright = imports('@playwright/test');
  return [...module.code.matchAll(assertion)]
    .filter(
      ([, matcher = '']) =>
        /^(?:resolves|rejects)$/.test(matcher) ||
        (isPlaywright && retriedByPlaywright.test(matcher)),
    )
    .map(({ 0: whole, 1: matcher, index }) => ({
      start: index,
      end: index + whole.length,
      message: `expect(…).${matcher} returns a promise, so the test goes on without waiting for this assertion.`,
    }));
}
