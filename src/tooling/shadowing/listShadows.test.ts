import fs from 'node:fs';
import path from 'node:path';
import { quoinRoot } from '../files';
import { loadProject } from '../project';
import { addon, read, scratchProject } from '../testing/scratchProject';
import type { Files } from '../testing/scratchProject';
import { coreParts } from './coreParts';
import { exportsOf } from './exportsOf';
import { listShadows } from './listShadows';

const HEADER = 'components/theme/Header/Header';

function list(files: Files, env = {}) {
  const root = scratchProject(files);
  const { shadows, strays } = listShadows(loadProject(root, env), env);
  return {
    shadows: shadows.map(({ target, owner, beaten, addonsOnly }) => ({
      target,
      order: [...beaten.map((one) => one.owner), owner],
      addonsOnly,
    })),
    strays: Object.fromEntries(strays.map(({ file, reason }) => [path.basename(file), reason])),
  };
}

it('ranks add-ons in load order, then ADDONS in packages/, then the project, by any spelling', () => {
  const { shadows } = list(
    {
      'package.json': { addons: ['p', 'a'] },
      'jsconfig.json': { compilerOptions: { paths: { p: ['packages/p/src'] } } },
      ...addon('packages/p'),
      ...addon('addons/a', { addons: ['b'], customizationPaths: ['mine/'] }),
      ...addon('addons/b'),
      [`packages/p/customizations/@plone/volto/${HEADER}.js`]: '',
      [`addons/a/mine/volto/${HEADER}.tsx`]: '',
      [`addons/a/customizations/volto/${HEADER}.jsx`]: '',
      [`addons/b/src/customizations/${HEADER}.jsx`]: '',
      'customizations/quoin-cms/site/layout/Header.jsx': '',
    },
    { ADDONS: 'p' },
  );
  expect(shadows).toEqual([
    { target: `@plone/volto/${HEADER}`, order: ['b', 'a', 'p', 'the project'], addonsOnly: false },
  ]);
});

it('says why a file shadows nothing, and passes over tests and a shadow’s own styles', () => {
  const names = [
    'a/View.tsx',
    'a/Gone.js',
    'a/view.css',
    'a/own.css',
    'a/View.test.js',
    'README.md',
    '@root/missing.js',
    '@root/theme.js',
    '@other/addon/Edit.js',
    'quoin-cms/site/Nowhere.tsx',
    `${HEADER}.jsx`,
    'volto/components/theme/Heder/Heder.jsx',
    'volto/components/theme/Icon/Icon.jsx',
    'volto/components/theme/Footer.jsx',
    'volto/helpers/Nonsense/Nonsense.js',
    'volto/icons/add.svg',
    'volto/icons/odd.svg',
  ];
  const { shadows, strays } = list({
    'package.json': { addons: ['a'] },
    ...addon('addons/a'),
    'addons/a/src/View.jsx': '',
    'addons/a/src/view.css': '',
    ...Object.fromEntries(names.map((name) => [`src/customizations/${name}`, ''])),
    'src/customizations/volto/helpers/Url/Url.js': 'export const getBaseUrl = () => 1;',
  });
  expect(shadows.map(({ target, addonsOnly }) => [target, addonsOnly])).toEqual([
    ['@root/theme', false],
    ['a/View', false],
    ['@plone/volto/components/theme/Icon/Icon', true],
    ['@plone/volto/helpers/Url/Url', true],
    ['@plone/volto/icons/add.svg', true],
  ]);
  expect(strays).toEqual({
    'Gone.js': 'the add-on "a" has no Gone.js',
    'view.css': 'CSS and SCSS files cannot be shadowed',
    'missing.js': "the project's src/ has no missing.js",
    'Edit.js': '"@other/addon" is not an add-on of this site',
    'Nowhere.tsx': 'Quoin has no site/Nowhere.tsx',
    'Header.jsx': expect.stringContaining('belong in the volto/ folder'),
    'Heder.jsx': 'Quoin has no @plone/volto/components/theme/Heder/Heder',
    'Footer.jsx': expect.stringMatching(/but it has .*theme\/Footer\/Footer$/),
    'Nonsense.js': 'Quoin has no @plone/volto/helpers/Nonsense/Nonsense',
    'odd.svg': 'Quoin has no @plone/volto/icons/odd.svg',
  });
});

it('refuses customizationPaths that is no list', () => {
  expect(() => list({ 'package.json': { customizationPaths: 'mine' } })).toThrow(
    /"customizationPaths" in .*package.json must be a list/,
  );
});

it('keeps every promised path, and has it in the manual', () => {
  const manual = read(quoinRoot, 'docs/shadowing.md');
  const broken = coreParts.filter(
    ({ file, name, volto }) =>
      !fs.existsSync(file) ||
      !exportsOf(file).includes(name) ||
      !manual.includes(path.basename(volto)),
  );
  expect(broken).toEqual([]);
});
