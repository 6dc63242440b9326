import * as z from 'zod';
import { scriptExtensions } from '../../engine/languages.ts';
import type { FileSizeCheck } from '../../rules/path/file-size.ts';
import type { OrphanCheck } from '../../rules/structure/entry-points.ts';
import type { MissingExportsCheck } from '../../rules/structure/exports.ts';
import type { ImportsCheck } from '../../rules/project/imports.ts';
import type { NamingCheck } from '../../rules/structure/naming.ts';
import { choice, flag, globList } from '../schema-parts.ts';
import type { Translation } from './define.ts';
import { checkType, exclusionFields, exclusionsOf, limit } from './define.ts';
import { pattern } from './pattern.ts';

export const naming = checkType(
  {
    nameType: choice(['function', 'variable', 'class', 'constant', 'interface']),
    pattern: pattern.describe('A name that this does not match is a finding.'),
    ...exclusionFields,
  },
  ({ nameType, pattern, ...fields }, { message }): Translation<NamingCheck> => ({
    check: { kind: 'naming', message, nameType, pattern, ...exclusionsOf(fields) },
    extensions: scriptExtensions,
  }),
);

export const maxFileSize = checkType(
  { threshold: limit(z.number()).describe('In KB of 1,024 bytes.'), ...exclusionFields },
  ({ threshold, ...fields }, { message }): Translation<FileSizeCheck> => ({
    check: { kind: 'file-size', message, maxKilobytes: threshold, ...exclusionsOf(fields) },
    pathOnly: true,
  }),
);

const entryPoints = globList.optional().describe('Globs of files that are run, not imported.');

export const missingExports = checkType(
  { entryPoints, ...exclusionFields },
  (
    { entryPoints, ...fields },
    { message = 'The file exports nothing.' },
  ): Translation<MissingExportsCheck> => ({
    check: { kind: 'missing-exports', message, entryPoints, ...exclusionsOf(fields) },
    extensions: scriptExtensions,
  }),
);

export const orphanedFile = checkType(
  { entryPoints, ...exclusionFields },
  ({ entryPoints, ...fields }, { message }): Translation<OrphanCheck> => ({
    check: { kind: 'orphan', message, entryPoints, ...exclusionsOf(fields) },
    extensions: scriptExtensions,
  }),
);

export const invalidDependency = {
  ...checkType(
    {
      modules: globList.optional().describe('Packages and paths that may not be imported.'),
      isolated: globList.optional().describe('Directories that may not import from one another.'),
      allow: globList.optional().describe('Packages and paths that may always be imported.'),
      allowTypeImports: flag.optional().describe('`import type` is no finding.'),
      ...exclusionFields,
    },
    (
      { modules, isolated, allow, allowTypeImports, ...fields },
      { message },
    ): Translation<ImportsCheck> => ({
      check: {
        kind: 'imports',
        message,
        modules,
        isolated,
        allow,
        allowTypeImports,
        ...exclusionsOf(fields),
      },
      extensions: scriptExtensions,
    }),
  ),
  needsOneOf: ['modules', 'isolated'],
};
