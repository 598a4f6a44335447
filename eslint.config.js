const js = require('@eslint/js');
const { createTypeScriptImportResolver } = require('eslint-import-resolver-typescript');
const importX = require('eslint-plugin-import-x');
const jsxA11y = require('eslint-plugin-jsx-a11y');
const reactHooks = require('eslint-plugin-react-hooks');
const globals = require('globals');
const typescript = require('typescript-eslint');

// A folder may import from its own row and the rows above it. See docs/architecture.md.
const layers = [
  ['registry'],
  ['document'],
  ['actions', 'reducers', 'middleware'],
  ['site'],
  ['widgets'],
  ['editor'],
  ['blocks'],
  ['manage'],
  ['config'],
  ['backend'],
  ['server'],
  ['bridge'],
  ['compat'],
  ['tooling'],
];
const folders = layers.flat();
const narrower = { backend: ['registry', 'document'], bridge: ['document'] };

const zones = folders.map((folder) => {
  const row = layers.findIndex((layer) => layer.includes(folder));
  const allowed = narrower[folder] ?? layers.slice(0, row + 1).flat();
  const refused = folders.filter(
    (other) => other !== folder && (other === 'compat' || !allowed.includes(other)),
  );
  return {
    target: `./src/${folder}`,
    from: refused.map((other) => `./src/${other}`),
    message: `src/${folder} may not use that folder: see docs/architecture.md.`,
  };
});

const tests = ['**/*.test.{ts,tsx}', '**/testing/**', 'e2e/**'];

module.exports = typescript.config(
  { ignores: ['**/build/', '**/.quoin/', '**/.cache/', 'data/', 'types/', '**/test-results/'] },
  js.configs.recommended,
  typescript.configs.strict,
  jsxA11y.flatConfigs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    plugins: { 'import-x': importX, 'react-hooks': reactHooks },
    settings: {
      'import-x/resolver-next': [createTypeScriptImportResolver()],
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
    },
    rules: {
      eqeqeq: ['error', 'smart'],
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
      // Blocks and requests are kept in plain objects keyed by id.
      '@typescript-eslint/no-dynamic-delete': 'off',
    },
  },
  {
    files: ['src/**/*.{ts,tsx}', 'addons/**/*.{ts,tsx}'],
    ignores: tests,
    rules: {
      'max-lines': ['error', 300],
      'import-x/no-restricted-paths': ['error', { zones }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src/backend/**/*.ts'],
    ignores: tests,
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        { patterns: [{ group: ['**/registry/*'], allowTypeImports: true }] },
      ],
    },
  },
  {
    files: tests,
    languageOptions: { globals: globals.jest },
    rules: { '@typescript-eslint/no-non-null-assertion': 'off' },
  },
  { files: ['**/*.js'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
);
