import { Violation } from './refusals.ts';

/** Tests may lower these, to reach a limit with little data. */
export const defaultLimits = {
  pullFiles: 3000,
  compareFiles: 300,
  diffFiles: 300,
  diffLines: 20_000,
  patchLines: 4000,
  patchBytes: 350_000,
  commentablePatchBytes: 1_000_000,
  treeEntries: 100_000,
  blobTextBytes: 512_000,
  contentsBytes: 1_048_576,
  workflowRequestsPerHour: 1000,
  requestsPerHour: 5000,
};

export type Limits = typeof defaultLimits;

export function checkCharacters(name: string, text: string | null | undefined, most: number) {
  if (text && text.length > most && [...text].length > most) {
    throw new Violation(`${name} is too long (maximum is ${most} characters)`);
  }
}

export function checkBytes(name: string, text: string | undefined, most: number) {
  if (text && Buffer.byteLength(text) > most) {
    throw new Violation(`${name} exceeds a maximum bytesize of ${most}`);
  }
}

export function checkedBody(body: string | undefined): string {
  if (!body?.trim()) throw new Violation('Body cannot be blank');
  checkCharacters('Body', body, 65_536);
  return body;
}
