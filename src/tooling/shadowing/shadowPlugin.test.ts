import fs from 'node:fs';
import path from 'node:path';
import { quoinRoot } from '../files';
import { addon, read, runNode, scratchProject } from '../testing/scratchProject';

const svg = (id: string) => `<svg viewBox="0 0 1 1"><path id="${id}"/></svg>`;
const wraps = (name: string, request: string) =>
  `import below from '${request}'; export default '${name} over ' + below;`;
const ERRORS = 'components/theme/NotFound/NotFound';

const root = scratchProject({
  'package.json': { addons: ['a', 'b'] },
  ...addon('node_modules/a', {}, `export { default } from './word';`),
  'node_modules/a/src/word.js': `export default 'a';`,
  'node_modules/a/src/copied.js': `export default 'a';`,
  'node_modules/a/src/neighbour.js': `export default 'neighbour';`,
  'node_modules/a/src/map.svg': svg('a'),
  'node_modules/a/src/main.less': `@import './colours'; .main { color: @ink; top: @gap }`,
  'node_modules/a/src/colours.less': '@ink: red; @gap: 3px;',
  'node_modules/a/src/whole.less': '.whole { top: 1px }',
  'node_modules/a/public/both.txt': 'a',
  'node_modules/a/public/only/a.txt': 'a',
  'node_modules/a/razzle.extend.js': `
    const finder = require('razzle-dev-utils/makeLoaderFinder');
    const define = { modifyWebpackConfig({ webpackConfig, webpackObject, env, options }) {
      const STAMP = JSON.stringify(options.pluginOptions.stamp + env.target);
      webpackConfig.plugins.push(new webpackObject.DefinePlugin({ STAMP }));
      return webpackConfig;
    } };
    exports.plugins = (list) => [...list, { name: 'scss' }, { object: define, options: { stamp: 'for ' } }];
    exports.modify = (config) => {
      const rule = (name) => config.module.rules.find(finder(name));
      config.resolve.alias.nearby = config.resolve.alias.a + '/neighbour';
      rule('babel-loader').include.push(/untranspiled/);
      rule('less-loader').include.push(/untranspiled/);
      rule('file-loader').exclude = [/art.*\\.svg$/, ...rule('file-loader').exclude];
      config.module.rules.push({ test: /art.*\\.svg$/, use: ['svg-loader', 'svgo-loader'] });
      return config;
    };`,
  'node_modules/untranspiled/index.js': 'export default (<b />).type;',

  ...addon('addons/b'),
  'addons/b/public/both.txt': 'b',
  'addons/b/src/customizations/a/word.ts': `${wraps('b', 'a/word')} type Typed = string;`,
  'addons/b/src/customizations/a/copied.js': `export { default } from './neighbour';`,
  'addons/b/src/customizations/a/map.svg': svg('b'),
  'addons/b/src/customizations/a/colours.less': `@import '~quoin-original/a/colours'; @ink: blue;`,
  'addons/b/src/customizations/a/whole.less': '.whole { top: 2px }',
  'addons/b/src/customizations/@root/own.js': wraps('b', 'quoin-original/@root/own'),

  'src/own.js': `export default 'project';`,
  'src/art.svg': svg('art'),
  'src/customizations/a/word.js': wraps('project', 'a/word'),
  'src/customizations/a/typo.js': '',
  'src/customizations/volto/icons/add.svg': svg('plus'),
  'src/customizations/volto/components/theme/Logo/Logo.svg': svg('logo'),
  [`src/customizations/volto/${ERRORS}.jsx`]: `export default function Lost() {}`,
  'src/customizations/volto/helpers/Url/Url.js': `
    export * from '@plone/volto-original/helpers/Url/Url';
    export const getBaseUrl = () => 'shadowed';`,
  'src/entry.js': `
    import word from 'a';
    import first from 'quoin-original/a/word';
    import copied from 'a/copied';
    import map from 'a/map.svg';
    import 'a/main.less';
    import 'a/whole.less';
    import own from './own';
    import art from './art.svg';
    import nearby from 'nearby';
    import tag from 'untranspiled';
    import add from '@plone/volto/icons/add.svg';
    import { getBaseUrl, isInternalURL } from '@plone/volto/helpers';
    import { getBaseUrl as deep } from '@plone/volto/helpers//Url/Url.js';
    import { getBaseUrl as plain } from '@plone/volto-original/helpers';
    import NotFound from '@plone/volto/${ERRORS}';
    import Original from '@plone/volto-original/${ERRORS}';
    import { logoImage } from '${quoinRoot}/src/site/layout/logoImage';
    console.log(JSON.stringify({
      files: [word, first, copied, own],
      pictures: { map: map.content, url: String(map), add: add.content, logoImage },
      helpers: [getBaseUrl(), deep(), plain('/a/?b'), typeof isInternalURL],
      parts: [NotFound, Original].map(({ name }) => name),
      extended: [nearby, tag, STAMP, art.content],
    }));`,
});
const output = path.join(root, '.quoin/test/output');
let built: ReturnType<typeof runNode>;
let seen;

beforeAll(() => {
  built = runNode(root, 'src/tooling/testing/buildEntry.js');
  if (built.status !== 0) throw new Error(built.output);
  seen = JSON.parse(runNode(root, path.join(output, 'server.js')).output);
}, 180_000);

it('replaces files however they are imported, and lets each shadow reach what it replaces', () => {
  expect(seen.files).toEqual(['project over b over a', 'a', 'neighbour', 'b over project']);
});

it("replaces Volto's modules by their paths and in their barrels", () => {
  expect(seen.helpers).toEqual(['shadowed', 'shadowed', '/a', 'function']);
  expect(seen.parts).toEqual(['Lost', 'NotFound']);
});

it('replaces pictures, which are drawings and addresses alike', () => {
  const { map, url, add, logoImage } = seen.pictures;
  expect([map, add]).toEqual(['<path id="b"/>', '<path id="plus"/>']);
  expect(read(output, `public${url}`)).toBe(svg('b'));
  expect(read(output, `public${logoImage}`)).toBe(svg('logo'));
});

it('replaces LESS files, imported by a script or by LESS', () => {
  const folder = path.join(output, 'public/static/css');
  const css = fs.readdirSync(folder).map((name) => read(folder, name));
  expect(css.join('')).toContain('.main{color:#00f;top:3px}.whole{top:2px}');
});

it('warns of the one shadow that matches nothing', () => {
  expect(built.output.trim()).toBe(
    'src/customizations/a/typo.js shadows nothing: the add-on "a" has no typo.js.',
  );
});

it('runs razzle.extend.js', () => {
  expect(seen.extended).toEqual(['neighbour', 'b', 'for node', '<path id="art"/>']);
});

it("copies add-ons' public files in load order", () => {
  expect(['both.txt', 'only/a.txt'].map((name) => read(output, `public/${name}`))).toEqual([
    'b',
    'a',
  ]);
});
