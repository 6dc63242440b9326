import fs from 'node:fs';

/**
 * Twenty patterns refuse a token that follows a letter of any script. Compiling that class for each
 * takes a seventh of a small review. With ASCII letters alone, they find all that they did.
 */
const asciiBoundaries = {
  name: 'ascii-boundaries',
  setup(bundler) {
    bundler.onLoad({ filter: /secretlint-rule-preset-recommend.*\.js$/ }, (file) => ({
      contents: fs.readFileSync(file.path, 'utf8').replaceAll('(?<!\\p{L})', '(?<![A-Za-z])'),
    }));
  },
};

export default {
  '@secretlint/secretlint-rule-preset-recommend': { esbuild: { plugins: [asciiBoundaries] } },
};
