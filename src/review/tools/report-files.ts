import fs from 'node:fs';
import { decodeText } from '../../change/text.ts';
import { messageOf } from '../../change/user-error.ts';
import { bytesPerMegabyte } from '../../config/defaults.ts';
import type { ReportFile } from '../options.ts';

const maxMegabytes = 256;

/** A file that cannot be read makes the review incomplete, and does not stop it. */
export function readReportFile(location: string, name = location): ReportFile {
  try {
    if (fs.statSync(location).size > maxMegabytes * bytesPerMegabyte)
      return { name, fault: `is over ${maxMegabytes} MB. Have the tool check fewer files.` };
    return { name, text: decodeText(fs.readFileSync(location)).text };
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    const cause = isMissing ? 'does not exist' : `cannot be read (${messageOf(error)})`;
    return { name, fault: `${cause}. Check its path, and the step that makes it.` };
  }
}
