import { loadProject } from '../project';
import { addon, scratchProject } from '../testing/scratchProject';
import { extendConfig } from './extendConfig';
import { loadExtensions } from './loadExtensions';
import { razzlePlugins } from './razzlePlugins';

async function extend(a: string, others = {}) {
  const root = scratchProject({
    'package.json': { addons: ['a'] },
    ...addon('addons/a'),
    'addons/a/razzle.extend.js': a,
    ...others,
  });
  const site = { ...loadProject(root, {}), development: true, generated: root, output: root };
  const extensions = await loadExtensions(site);
  const plugins = await razzlePlugins(site, extensions);
  const extending = { site, extensions, plugins, paths: {}, razzleOptions: {} };
  return extendConfig({ name: 'core', resolve: { alias: {} } }, 'web', extending);
}

it('runs plugins by name, then each modify in load order, the project last', async () => {
  const adds = (word: string) => `(config) => ({ ...config, name: config.name + ' ${word}' })`;
  const config = await extend(
    `exports.plugins = (list) => [...list, 'stamp'];
     exports.modify = (config, { target, dev }, third) =>
       ({ ...config, name: [config.name, target, dev, third === config].join(' ') });`,
    {
      'node_modules/razzle-plugin-stamp/index.js': `module.exports = ${adds('plugin')};`,
      'razzle.extend.js': `exports.modify = ${adds('project')};`,
    },
  );
  expect(config.name).toBe('core plugin web true true project');
});

it.each([
  [`throw new Error('no luck');`, 'failed to load: no luck'],
  [`exports.plugins = () => {};`, 'failed in plugins(): it did not return the list.'],
  [`exports.plugins = () => ['gone'];`, 'Run "npm install razzle-plugin-gone"'],
  [`exports.modify = () => { throw new Error('no luck'); };`, 'failed in modify(): no luck'],
  [`exports.modify = () => {};`, 'it did not return the configuration.'],
  [`exports.modify = () => ({ modul: {} });`, "unknown property 'modul'"],
])('names the add-on behind %s', async (source, reason) => {
  const failure = extend(source);
  await expect(failure).rejects.toThrow('razzle.extend.js (add-on "a")');
  await expect(failure).rejects.toThrow(reason);
});
