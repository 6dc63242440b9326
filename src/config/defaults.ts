import type { RuleSetting, Scope, SuppressionPolicy } from '../engine/rule-spec.ts';
import type { FailOn } from '../engine/severity.ts';
import type { ToolName } from './tool-presets.ts';

export const builtInProfiles = ['strict', 'moderate', 'lenient', 'none'] as const;
export type BuiltInProfile = (typeof builtInProfiles)[number];

export interface Limits {
  'file-mb': number;
  'rule-file-mb': number;
  'rule-seconds': number;
  'command-seconds': number;
}

/** What a team's own profile may set. Each wins over the same key at the top of the file. */
export interface ProfileSettings {
  scope: Scope;
  'fail-on': FailOn;
  'min-score': number;
  suppressions: SuppressionPolicy;
  categories: Record<string, RuleSetting['severity']>;
  rules: Record<string, RuleSetting>;
}

export interface ModelSettings {
  model?: string;
  'max-calls': number;
  'max-tokens': number;
  'max-output-tokens': number;
  concurrency: number;
  'timeout-seconds': number;
}

/** `.hunkwise/config.yml`, with the keys as they are written there. */
export interface Settings extends ProfileSettings {
  profile: string;
  profiles: Record<string, Partial<ProfileSettings> & { extends?: string }>;
  'on-skipped': 'fail' | 'pass';
  /** Protected branches whose code has already passed review. */
  'reviewed-branches': string[];
  limits: Limits;
  ignore: string[];
  overrides: { files: string[]; ignores?: string[]; rules: Record<string, RuleSetting> }[];
  /** A path or package name, by the prefix of its rules' ids. In a list, each is its own key. */
  plugins: Record<string, string>;
  extends: string[];
  eslint: boolean;
  tools: ToolName[];
  packs: string[];
  ai: ModelSettings;
}

export const defaultSettings: Settings = {
  profile: 'moderate',
  profiles: {},
  scope: 'new',
  'fail-on': 'error',
  'min-score': 0,
  suppressions: 'allow',
  'on-skipped': 'fail',
  'reviewed-branches': [],
  limits: { 'file-mb': 5, 'rule-file-mb': 1, 'rule-seconds': 10, 'command-seconds': 600 },
  ignore: [],
  categories: {},
  rules: {},
  overrides: [],
  plugins: {},
  extends: [],
  eslint: false,
  tools: [],
  packs: [],
  ai: {
    'max-calls': 50,
    'max-tokens': 200_000,
    'max-output-tokens': 16_000,
    concurrency: 4,
    'timeout-seconds': 120,
  },
};

export const bytesPerMegabyte = 1024 * 1024;
