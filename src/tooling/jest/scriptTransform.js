require('../../../bin/loadTypeScript');
const { transformSync } = require('@swc/core');
const { dialects } = require('../dialects.ts');

const installedScript = /[/\\]node_modules[/\\].*\.[cm]?js$/;
const moduleSyntax = /(^|[;}])\s*(import\s*[\w{*"']|export\s*[{*]|export\s+\w)/m;

module.exports = {
  process(code, filename) {
    const dialect = dialects.find(({ test }) => test.test(filename));
    if (!dialect || (installedScript.test(filename) && !moduleSyntax.test(code))) return { code };
    return transformSync(code, {
      filename,
      swcrc: false,
      isModule: 'unknown',
      sourceMaps: 'inline',
      jsc: {
        target: 'es2022',
        parser: dialect.parser,
        // `hidden.jest` lifts calls of jest.mock above the imports.
        transform: { react: { runtime: 'automatic' }, hidden: { jest: true } },
      },
      module: { type: 'commonjs' },
    });
  },
};
