import type { Dialect } from '../dialect.ts';
import { presetSpec } from '../tool-presets.ts';

export const readToolPresets: Dialect = async (_, { settings, document }) => ({
  specs: [...new Set(settings.tools)].map((name) => {
    const place = document?.at('tools').placeOf();
    return presetSpec(name, { dialect: 'preset', path: place?.path, line: place?.line });
  }),
});
