const swc = {
  jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } },
  module: { type: 'commonjs' },
};

// These ship as ES modules only, which Jest has to translate.
const esmOnlyPackages = ['any-ascii', 'd3-format', 'jose', 'gettext-parser'];

module.exports = {
  roots: ['<rootDir>/src', '<rootDir>/addons'],
  testMatch: ['**/*.test.{ts,tsx}'],
  testTimeout: 30_000,
  // By default Jest leaves a core free, which on two cores means one worker.
  maxWorkers: '100%',
  transform: {
    '\\.[cm]?[jt]sx?$': ['@swc/jest', swc],
    '\\.svg$': '<rootDir>/src/tooling/jest/svgTransform.js',
  },
  transformIgnorePatterns: [`/node_modules/(?!(${esmOnlyPackages.join('|')})/).*\\.[cm]?js$`],
  moduleNameMapper: {
    '^quoin-cms$': '<rootDir>/src/index.ts',
    '^quoin-cms/(editor|backend)$': '<rootDir>/src/$1/index.ts',
    '^quoin-(datatable|datablocks)/(\\w+)$': '<rootDir>/addons/$1/src/$2/index.ts',
    '\\.(css|less)$': '<rootDir>/src/tooling/jest/noStyles.js',
  },
  globals: { __SERVER__: false, __CLIENT__: true, __DEVELOPMENT__: false },
};
