import fs from 'node:fs';
import path from 'node:path';
import { addon, quoin, read, scratchProject } from '../testing/scratchProject';
import { declareAddon } from './declareAddon';
import { addonWords, checkAddonName, siteName } from './names';
import { gitOrigin } from './origin';
import { fillFolder } from './template';

const listing = (root) => fs.readdirSync(root, { recursive: true }).sort();

test.each([
  ...['', 'Tides', 'two words', '../up', 'a/b', '@scope', '@a/../b', '.a', 'a.', 'a:b', 'tidé'].map(
    (name) => [name, 'is not a package name'],
  ),
  ['a'.repeat(215), 'at most 214'],
  ['fs', 'something to Node'],
  ['quoin-cms', 'something to Quoin'],
  ['@plone/volto', 'something to Quoin'],
])('the add-on name "%s" is refused', (name, reason) => {
  expect(() => checkAddonName(name)).toThrow(reason);
});

test('names become ids, classes and titles', () => {
  expect(Object.values(addonWords('@harbour/3d.tide_table'))).toEqual([
    'note-harbour-3d-tide-table',
    '@harbour/3d.tide_table',
    'harbour3dTideTable',
    '3d tide table',
  ]);
  expect(['Kieler Förde', '…', 'quoin-cms'].map(siteName)).toEqual([
    'kieler-forde',
    'site',
    'site',
  ]);
});

test.each([
  ['git+file:///src/quoin#abc', 'git+file:///src/quoin', 'git+file:///src/quoin#abc'],
  [undefined, 'git+file:///src/quoin#main', 'git+file:///src/quoin#main'],
  [undefined, 'harbour/quoin', 'harbour/quoin'],
  ['file:../quoin.tgz', 'git+file:///stale', undefined],
  [undefined, 'vendor/quoin.tgz', undefined],
  [undefined, '^0.1.0', undefined],
  [undefined, undefined, undefined],
])('resolved as %s and declared as %s, the git origin is %s', (resolved, declared, expected) => {
  const root = scratchProject({
    'package.json': { dependencies: { 'quoin-cms': declared } },
    'node_modules/.package-lock.json': { packages: { 'node_modules/quoin-cms': { resolved } } },
  });
  expect(gitOrigin(path.join(root, 'node_modules/quoin-cms'))).toBe(expected);
});

test.each([
  [
    '{\r\n\t"name": "a"\r\n}\r\n',
    '{\r\n\t"name": "a",\r\n\t"addons": [\r\n\t\t"b"\r\n\t]\r\n}\r\n',
  ],
  ['\ufeff{\n "addons": null\n}', '\ufeff{\n "addons": [\n  "b"\n ]\n}'],
  ['{ "addons": ["b:extra"] }', '{ "addons": ["b:extra"] }'],
])('declaring an add-on keeps the layout of %j', (before, after) => {
  const root = scratchProject({ 'package.json': before });
  declareAddon(path.join(root, 'package.json'), 'b');
  expect(read(root, 'package.json')).toBe(after);
});

test('a failure takes back what was written, and no more', async () => {
  const root = scratchProject({});
  fs.mkdirSync(path.join(root, 'empty'));
  for (const folder of ['empty', 'new/deeper']) {
    const fail = () => Promise.reject(new Error('No room'));
    await expect(fillFolder(path.join(root, folder), { 'a/b': '' }, fail)).rejects.toThrow(
      'No room',
    );
  }
  expect(listing(root)).toEqual(['empty', 'package.json']);
});

test('what is in the way is refused, and nothing changes', () => {
  const root = scratchProject({ ...addon('addons/mine'), 'notes.txt': 'Keep' });
  const before = listing(root);
  for (const [args, reason] of [
    ['site addons', 'addons is not empty'],
    ['site notes.txt', 'a file is in the way'],
    ['addon mine', 'is not empty'],
    ['addon react', 'There is a package "react"'],
  ]) {
    const refusal = { status: 1, output: expect.stringContaining(reason) };
    expect(quoin(root, 'create', ...args.split(' '))).toEqual(refusal);
  }
  expect(listing(root)).toEqual(before);
  expect(read(root, 'package.json')).toBe('{}');
});
