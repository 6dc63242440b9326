import { plural } from '../../text/plural.ts';
import type { Exclusions } from '../exclusions.ts';
import { withFact } from '../team-message.ts';
import { textKind } from './kind.ts';

export interface FileLengthCheck extends Exclusions {
  kind: 'file-length';
  message?: string;
  max: number;
}

export const fileLengthKind = textKind<FileLengthCheck>(({ message, max }) => ({ lines }) => {
  if (lines.count <= max) return [];
  const fact = `The file has ${plural(lines.count, 'line')}; the limit is ${max}.`;
  const measure = { value: lines.count, limit: max };
  return [{ start: 0, end: 0, about: 'file', measure, message: withFact(message, fact) }];
});
