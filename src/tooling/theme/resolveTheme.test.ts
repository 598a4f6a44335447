import path from 'node:path';
import { loadProject } from '../project';
import { addon, scratchProject, writeFiles } from '../testing/scratchProject';
import { themeEntry } from './themeEntry';

const names = ['a', 'b', 'c', 'd', 'e'];
const projectWith = (manifest = {}) =>
  scratchProject({
    'package.json': { addons: names, ...manifest },
    ...Object.assign({}, ...names.map((name) => addon(`addons/${name}`))),
  });

it('prefers THEME to the config file, that to the last add-on, and that to package.json', () => {
  expect(loadProject(projectWith(), {}).theme).toBeUndefined();
  const root = projectWith({ theme: 'a' });
  const chosen = (env = {}) => loadProject(root, env).theme;
  expect(chosen()).toMatchObject({ name: 'a', folder: path.join(root, 'addons/a/src/theme') });
  writeFiles(root, { ...addon('addons/a', { theme: 'e' }), ...addon('addons/b', { theme: 'b' }) });
  expect(chosen()?.name).toBe('b');
  writeFiles(root, { 'volto.config.js': `module.exports = { theme: 'c' };` });
  expect(chosen({ THEME: '' })?.name).toBe('c');
  expect(chosen({ THEME: 'd' })).toMatchObject({ name: 'd', askedBy: 'the THEME variable' });
});

it('says who named a theme that cannot be used', () => {
  expect(() => loadProject(projectWith({ theme: 'a' }), { THEME: 'z' })).toThrow(
    'The theme "z" is not among the add-ons (a, b, c, d, e). It is named in the THEME variable.',
  );
  expect(() => loadProject(projectWith({ theme: ['a'] }), {})).toThrow(
    /"theme" in .*package.json must be the name of one add-on/,
  );
});

it("replaces theme.js by the last add-on's, and that by the project's customization", () => {
  const root = projectWith();
  expect(themeEntry(loadProject(root, {}))).toBeUndefined();
  for (const file of [
    'src/theme.js',
    'addons/a/src/customizations/@root/theme.js',
    'addons/b/src/customizations/volto/@root/theme.ts',
    'customizations/@root/theme.js',
  ]) {
    writeFiles(root, { [file]: '' });
    expect(themeEntry(loadProject(root, {}))).toBe(path.join(root, file));
  }
});
