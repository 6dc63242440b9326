import type { Dialect } from '../dialect.ts';
import type { Settings } from '../defaults.ts';

export interface DialectEntry {
  /** Files, and directories with a final slash. The dialect is loaded only if one is there. */
  markers: string[];
  /** Or if the settings ask for it. */
  wanted?: (settings: Settings) => boolean;
  load: () => Promise<Dialect>;
}

/** Where two define the same id, the earlier keeps it. */
export const dialects: readonly DialectEntry[] = [
  {
    markers: ['.hunkwise/rules/'],
    load: async () => (await import('./hunkwise.ts')).readHunkwiseRules,
  },
  {
    markers: ['.hunkwise/rules/'],
    wanted: (settings) =>
      settings.eslint || settings.extends.length + Object.keys(settings.plugins).length > 0,
    load: async () => (await import('./code/read.ts')).readCodeRules,
  },
  {
    markers: [],
    wanted: (settings) => settings.tools.length > 0,
    load: async () => (await import('./tools.ts')).readToolPresets,
  },
  { markers: ['.caliper/'], load: async () => (await import('./caliper/read.ts')).readCaliper },
  {
    markers: ['.vibecop/', '.vibecop.yml', '.vibecop.yaml'],
    load: async () => (await import('./vibecop/read.ts')).readVibecop,
  },
  {
    markers: ['sgconfig.yml', 'sgconfig.yaml'],
    load: async () => (await import('./sgconfig/read.ts')).readSgconfig,
  },
  {
    markers: ['.quality/custom-rules.json'],
    load: async () => (await import('./quality-validator.ts')).readQualityValidator,
  },
];
