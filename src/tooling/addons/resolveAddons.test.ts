import path from 'node:path';
import { loadProject } from '../project';
import { addon, scratchProject } from '../testing/scratchProject';
import type { Files } from '../testing/scratchProject';
import { resolveAddons } from './resolveAddons';

const resolve = (files: Files, env = {}) => resolveAddons(scratchProject(files), env);
const order = (files: Files, env = {}) => resolve(files, env).map(({ name }) => name);
const listing = (...addons: unknown[]) => ({ 'package.json': { addons } });
const abc = { ...addon('addons/a'), ...addon('node_modules/b'), ...addon('addons/c') };

describe('load order', () => {
  it('is package.json, the config file, then ADDONS', () => {
    const files = { ...abc, ...listing('c'), 'volto.config.js': 'exports.addons = ["b"];' };
    expect(order(files, { ADDONS: ' a ; c;' })).toEqual(['c', 'b', 'a']);
  });

  it('uses one config file only', () => {
    const files = {
      ...abc,
      'volto.config.js': 'exports.addons = ["a"];',
      'registry.config.js': 'exports.addons = ["b"];',
      'other.js': 'exports.addons = ["c"];',
    };
    expect(order(files)).toEqual(['b']);
    expect(order(files, { REGISTRYCONFIG: 'other.js' })).toEqual(['c']);
    expect(order(files, { REGISTRYCONFIG: 'other.js', VOLTOCONFIG: 'volto.config.js' })).toEqual([
      'a',
    ]);
  });

  it("puts an add-on's own add-ons before it, once, even in a cycle", () => {
    const files = {
      ...listing('a', 'b', 'c'),
      ...addon('addons/a', { addons: ['c'] }),
      ...addon('addons/b', { addons: ['c', 'b'] }),
      ...addon('addons/c', { addons: ['a'] }),
    };
    expect(order(files)).toEqual(['c', 'a', 'b']);
  });

  it('pools the extras of every mention', () => {
    const [first] = resolve({
      ...abc,
      ...listing('a:x, y', 'c'),
      ...addon('addons/c', { addons: ['a:y,z'] }),
    });
    expect([...first!.loaders.keys()]).toEqual(['default', 'x', 'y', 'z']);
  });
});

describe('finding an add-on', () => {
  const mainOf = (files: Files) => {
    const root = scratchProject({ ...listing('@x/a'), ...files });
    return path.relative(root, resolveAddons(root, {})[0]!.main);
  };
  const installed = addon('node_modules/@x/a', { name: '@x/a' });
  const local = addon('addons/any-name', { name: '@x/a' });

  it('prefers tsconfig paths, then addons/, then node_modules', () => {
    const mapped = {
      ...addon('packages/a', { name: '@x/a' }),
      'tsconfig.json':
        '{ // ours\n "compilerOptions": { "baseUrl": "packages", "paths": { "@x/a/*": ["a/src/*"], } } }',
    };
    expect(mainOf(installed)).toBe('node_modules/@x/a/src/index.js');
    expect(mainOf({ ...installed, ...local })).toBe('addons/any-name/src/index.js');
    expect(mainOf({ ...installed, ...local, ...mapped })).toBe('packages/a/src/index.js');
  });

  it('finds one that is installed below the add-on that lists it', () => {
    const files = {
      ...listing('a'),
      ...addon('node_modules/a', { addons: ['b'] }),
      ...addon('node_modules/a/node_modules/b'),
    };
    expect(order(files)).toEqual(['b', 'a']);
  });

  it('takes a TypeScript index when there is no "main"', () => {
    expect(mainOf({ 'addons/a/package.json': { name: '@x/a' }, 'addons/a/src/index.ts': '' })).toBe(
      'addons/a/src/index.ts',
    );
  });

  it('reads a package.json with a byte order mark and CRLF', () => {
    expect(order({ ...abc, 'package.json': '\uFEFF{\r\n"addons": ["a"]\r\n}' })).toEqual(['a']);
  });
});

it.each<[string, Files, RegExp]>([
  [
    'a missing package',
    { ...listing('a'), ...addon('addons/a', { addons: ['gone'] }) },
    /"gone" was not found.*addons\/a\/package.json.*npm install gone/s,
  ],
  [
    'a missing main file',
    { ...listing('a'), ...addon('addons/a', { main: 'lib/x.js' }) },
    /"a" has no file lib\/x.js.*correct "main"/s,
  ],
  ['a path for a name', listing('../a'), /"..\/a", which is not a package name/],
  ['a number for a name', listing(3), /3, which is not a package name/],
  ['a text for the list', { 'package.json': { addons: 'a' } }, /must be a list/],
  [
    'broken JSON',
    { 'package.json': '{\n"addons": ["a",]\n}' },
    /package.json:2: this is not valid JSON/,
  ],
  ['UTF-16', { 'package.json': Buffer.from('\uFEFF{}', 'utf16le') }, /Save it as UTF-8/],
  [
    'a config file that throws',
    { 'volto.config.js': 'throw new Error("no")' },
    /volto.config.js could not be loaded: no/,
  ],
  [
    'two folders of one name',
    { ...listing('a'), ...abc, ...addon('addons/d', { name: 'a' }) },
    /both call themselves "a"/,
  ],
])('explains %s', (_, files, message) => {
  expect(() => resolve(files)).toThrow(message);
});

it("takes the file src/config.ts as the project's configuration, but not a folder of that name", () => {
  expect(loadProject(scratchProject({ 'src/config.ts': '' }), {}).ownConfig).toMatch(
    /src\/config.ts$/,
  );
  expect(loadProject(scratchProject({ 'src/config/index.ts': '' }), {}).ownConfig).toBeUndefined();
});
