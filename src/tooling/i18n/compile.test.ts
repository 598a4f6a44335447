import { loadProject } from '../project';
import { addon, read, scratchProject } from '../testing/scratchProject';
import { compileCatalogues } from './compile';

const po = (texts: Record<string, string>, comment = '') =>
  Object.entries(texts)
    .map(([id, text]) => `${comment}\nmsgid "${id}"\nmsgstr "${text}"\n`)
    .join('\n');
const catalogue = (folder: string, language = 'eo') =>
  `${folder}/locales/${language}/LC_MESSAGES/volto.po`;
const addons = {
  'package.json': { addons: ['a', 'b', 'c'] },
  ...addon('addons/a'),
  ...addon('addons/b'),
  ...addon('node_modules/c'),
};

it('lets the last text win that is neither empty nor fuzzy', () => {
  const root = scratchProject({
    ...addons,
    [catalogue('addons/a')]: po({ all: 'A', empty: 'A', fuzzy: 'A', own: 'A' }),
    [catalogue('addons/b')]: po({ all: 'B', empty: '' }) + po({ fuzzy: 'B' }, '#, fuzzy'),
    [catalogue('node_modules/c')]: po({ all: 'C', never: '' }),
    [catalogue('.')]: po({ own: 'project' }),
  });
  compileCatalogues(loadProject(root, {}));
  expect(JSON.parse(read(root, 'locales/eo.json'))).toEqual({
    all: 'C',
    empty: 'A',
    fuzzy: 'A',
    own: 'project',
  });
});

it('matches spellings of a language, and leaves out those that only add-ons have', () => {
  const root = scratchProject({
    ...addons,
    [catalogue('addons/a', 'en-nz')]: po({ a: 'A' }),
    [catalogue('addons/a', 'la')]: po({ a: 'A' }),
    [catalogue('.', 'en_NZ')]: '',
  });
  const catalogues = compileCatalogues(loadProject(root, {}));
  expect(catalogues.get('en-NZ')).toEqual({ a: 'A' });
  expect(catalogues.has('la')).toBe(false);
});

it('warns of a broken file in an installed add-on, and goes on', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation();
  const root = scratchProject({
    ...addons,
    [catalogue('node_modules/c')]: 'msgid "a',
    [catalogue('.')]: po({ b: 'B' }),
  });
  expect(compileCatalogues(loadProject(root, {})).get('eo')).toEqual({ b: 'B' });
  expect(warn).toHaveBeenCalledWith(expect.stringMatching(/node_modules\/c\/.*volto.po:1/));
  warn.mockRestore();
});
