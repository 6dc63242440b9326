import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const foundations = ['runtime', 'text', 'change'];

const belowFrontEnds = [
  ...foundations,
  'engine',
  'rules',
  'config',
  'report',
  'review',
  'authoring',
  'github',
];

/** Each folder of `src`, and the folders that it may import. */
const layers = {
  change: [],
  runtime: [],
  text: ['runtime'],
  engine: foundations,
  rules: ['engine', ...foundations],
  config: ['rules', 'engine', ...foundations],
  report: ['engine', ...foundations],
  review: ['config', 'rules', 'engine', ...foundations],
  authoring: ['review', 'config', 'rules', 'engine', ...foundations],
  github: ['review', 'report', 'engine', ...foundations],
  action: belowFrontEnds,
  app: belowFrontEnds,
  cli: belowFrontEnds,
  library: belowFrontEnds,
};

const importDirection = Object.entries(layers).map(([layer, allowed]) => {
  const forbidden = Object.keys(layers).filter(
    (other) => other !== layer && !allowed.includes(other),
  );
  const source = `[source.value=/^(\\.\\.\\u002f)+((${forbidden.join('|')})\\u002f|bin\\.ts)/]`;
  return {
    files: [`src/${layer}/**/*.ts`],
    rules: {
      // Unlike no-restricted-imports, a selector also sees import().
      'no-restricted-syntax': [
        'error',
        {
          selector: `:matches(ImportDeclaration, ImportExpression)${source}`,
          message: `src/${layer} may import only: ${allowed.join(', ') || 'nothing of ours'}.`,
        },
        {
          selector: ':matches(ExportNamedDeclaration, ExportAllDeclaration)[source.value=/^\\./]',
          message: 'A re-export gets round the layers. Import from the file that defines it.',
        },
      ],
    },
  };
});

export default tseslint.config(
  { ignores: ['dist/', 'coverage/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      eqeqeq: 'error',
    },
  },
  ...importDirection,
  {
    files: ['test/**'],
    languageOptions: { globals: globals.jest },
    rules: { '@typescript-eslint/no-explicit-any': 'off' },
  },
);
