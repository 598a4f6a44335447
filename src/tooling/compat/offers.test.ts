import fs from 'node:fs';
import path from 'node:path';
import { quoinRoot } from '../files';
import { readJsonObject } from '../readJson';
import { scratchProject } from '../testing/scratchProject';
import { exportedNames } from './exportedNames';
import { locate } from './locate';
import { isCompatRequest, offers } from './offers';
import { hostPackageNames, iconNames, importedNames } from './testing/voltoNames';

const words = (text: string) => text.trim().split(/\s+/);

it('offers each name that published add-ons import, however the path is spelled', () => {
  const imports = importedNames
    .trim()
    .split('\n')
    .map(words)
    .flatMap(([module, ...names]) => names.map((name) => [module!, name]));
  const spellings = imports.flatMap(([module, name]) => {
    const isPlain = module!.split('/').length > 2 && !path.extname(module!);
    const endings = isPlain ? ['', '.jsx', '/index.js'] : [''];
    const doubled = module!.replace(/^(@plone\/[\w-]+)\//, '$1//');
    return [doubled, ...endings.map((ending) => module + ending)].map((one) => [one, name]);
  });
  expect(imports.length).toBeGreaterThan(100);
  expect(spellings.filter(([module, name]) => !offers(module!, name))).toEqual([]);
});

it('has a drawing for each icon, and warns of any other', () => {
  const lacking = words(iconNames).filter((name) => {
    const { file, warning } = locate(`@plone/volto/icons/${name}.svg`)!;
    return warning || !fs.existsSync(file);
  });
  expect(words(iconNames).length).toBeGreaterThan(300);
  expect(lacking).toEqual([]);
  expect(locate('@plone/volto/icons/odd.svg')?.warning).toContain('no icon "odd"');
});

it('depends on each package that add-ons expect, or stands in for it', () => {
  const { dependencies } = readJsonObject(path.join(quoinRoot, 'package.json'));
  const has = (name: string) => name in (dependencies as object) || locate(name);
  expect(words(hostPackageNames).filter((name) => !has(name))).toEqual([]);
});

it('has an export behind each exception to the rule', () => {
  const paths = Object.keys(readJsonObject(path.join(quoinRoot, 'src/compat/paths.json')));
  const broken = paths.filter((module) => {
    const { file, aliases } = locate(module)!;
    return Object.values(aliases!).some((name) => !exportedNames(file).has(name));
  });
  expect(broken).toEqual([]);
});

it.each([
  ['@plone/volto/helpers', 'nothing'],
  ['@plone/volto/helpers', 'default'],
  ['@plone/volto/helpers/Url/Url', 'constructor'],
  ['@plone/volto/components/Gone/Gone', 'default'],
  ['@plone/volto/nowhere', undefined],
  ['@plone/components', 'Calendar'],
])('does not claim %s %s', (module, name) => {
  expect([isCompatRequest(module), offers(module, name)]).toEqual([true, false]);
});

it('leaves other packages alone, and gives way to the real react-dates', () => {
  expect(['react-dates-extra', '@plone/client'].some(isCompatRequest)).toBe(false);
  const root = scratchProject({ 'node_modules/react-dates/package.json': {} });
  expect(locate('react-dates/initialize', root)).toBeUndefined();
  expect(locate('react-dates/lib/css/_datepicker.css')?.file).toMatch(/empty\.ts$/);
});
