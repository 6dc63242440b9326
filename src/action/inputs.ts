import { posix } from 'node:path';
import { getInput, getMultilineInput } from '@actions/core';
import { UserError } from '../change/user-error.ts';
import { didYouMean } from '../text/did-you-mean.ts';
import type { Scope } from '../engine/rule-spec.ts';
import { scopes } from '../engine/rule-spec.ts';
import type { FailOn } from '../engine/severity.ts';
import { failOnLevels } from '../engine/severity.ts';
import type { FixMode } from '../github/session.ts';
import { fixModes } from '../github/session.ts';
import type { ModelAccess } from '../review/model/access.ts';

export interface Inputs {
  failOn?: FailOn;
  scope?: Scope;
  profile?: string;
  /** A directory of the repository, or '' for all of it. */
  root: string;
  maxComments?: number;
  fix?: FixMode;
  rulesFrom?: 'base' | 'head';
  /** Globs. */
  reports: string[];
  format?: string;
  outputFile?: string;
  model?: ModelAccess;
}

const optional = (name: string): string | undefined => getInput(name) || undefined;

function oneOf<Word extends string>(name: string, words: readonly Word[]): Word | undefined {
  const written = optional(name);
  const word = words.find((each) => each === written?.toLowerCase());
  if (written === undefined || word) return word;
  throw new UserError(
    `The input "${name}" is "${written}". Use one of: ${words.join(', ')}.${didYouMean(written, words)}`,
  );
}

function count(name: string): number | undefined {
  const written = optional(name);
  if (written === undefined) return undefined;
  if (/^\d+$/.test(written)) return Number(written);
  throw new UserError(`The input "${name}" is "${written}". Use a whole number, 0 or more.`);
}

function directory(name: string, workspace = ''): string {
  const written = optional(name) ?? '.';
  const isInWorkspace = workspace !== '' && written.startsWith(workspace);
  const relative = isInWorkspace ? `./${written.slice(workspace.length)}` : written;
  const path = posix.normalize(relative.replaceAll('\\', '/'));
  if (/^(\/|\.\.(\/|$)|[a-z]:)/i.test(path))
    throw new UserError(
      `The input "${name}" is "${written}". Name a directory inside the repository, such as packages/api.`,
    );
  return path.replace(/^\.\/?$|\/$/, '');
}

export function readToken(): string {
  const token = optional('token');
  if (token) return token;
  throw new UserError(
    'The input "token" is empty. Leave it out to use the workflow\'s own. A pull request from a fork gets no secrets.',
  );
}

export function readInputs(): Inputs {
  const apiKey = optional('ai-api-key');
  const baseUrl = optional('ai-base-url');
  return {
    failOn: oneOf('fail-on', failOnLevels),
    scope: oneOf('scope', scopes),
    profile: optional('profile'),
    root: directory('working-directory', process.env.GITHUB_WORKSPACE),
    maxComments: count('max-comments'),
    fix: oneOf('fix', fixModes),
    rulesFrom: oneOf('rules-from', ['base', 'head']),
    reports: getMultilineInput('reports').filter(Boolean),
    format: optional('format'),
    outputFile: optional('output-file'),
    model: apiKey || baseUrl ? { apiKey, baseUrl, model: optional('ai-model') } : undefined,
  };
}
