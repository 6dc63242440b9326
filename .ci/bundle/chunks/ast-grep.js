const ownPackage = (name) => `tree-sitter-${name}/tree-sitter-${name}.wasm`;
const cursorless = (name) => `@cursorless/tree-sitter-wasms/out/tree-sitter-${name}.wasm`;
const repomix = (name) => `@repomix/tree-sitter-wasms/out/tree-sitter-${name}.wasm`;

/**
 * By the language's name in src/engine/language-table.ts. Each is the grammar that ast-grep's command
 * line has, or the nearest on npm. One from a collection needs a line in grammar-notices.txt.
 */
const grammars = {
  bash: ownPackage('bash'),
  c: ownPackage('c'),
  cpp: ownPackage('cpp'),
  csharp: 'tree-sitter-c-sharp/tree-sitter-c_sharp.wasm',
  css: ownPackage('css'),
  elixir: cursorless('elixir'),
  go: ownPackage('go'),
  hcl: `@tree-sitter-grammars/${ownPackage('hcl')}`,
  html: ownPackage('html'),
  java: ownPackage('java'),
  javascript: ownPackage('javascript'),
  json: ownPackage('json'),
  kotlin: cursorless('kotlin'),
  lua: `@tree-sitter-grammars/${ownPackage('lua')}`,
  markdown: cursorless('markdown'),
  nix: cursorless('nix'),
  php: 'tree-sitter-php/tree-sitter-php_only.wasm',
  python: ownPackage('python'),
  ruby: ownPackage('ruby'),
  rust: ownPackage('rust'),
  scala: ownPackage('scala'),
  solidity: repomix('solidity'),
  swift: cursorless('swift'),
  tsx: 'tree-sitter-typescript/tree-sitter-tsx.wasm',
  typescript: ownPackage('typescript'),
  yaml: `@tree-sitter-grammars/${ownPackage('yaml')}`,
};

export default {
  '@ast-grep/wasm/wasm_bg.js': {
    shares: { 'web-tree-sitter': 'web-tree-sitter' },
    assets: {
      'ast-grep.wasm': '@ast-grep/wasm/wasm_bg.wasm',
      ...Object.fromEntries(
        Object.entries(grammars).map(([name, file]) => [`tree-sitter-${name}.wasm`, file]),
      ),
    },
  },
  'web-tree-sitter': {
    // Its ES module declares a `require` of its own, which the bundle cannot serve.
    entry: './node_modules/web-tree-sitter/web-tree-sitter.cjs',
    // It looks for this beside itself.
    assets: { 'web-tree-sitter.wasm': 'web-tree-sitter/web-tree-sitter.wasm' },
  },
};
