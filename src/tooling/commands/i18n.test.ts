import { quoin, read, scratchProject, writeFiles } from '../testing/scratchProject';

const poFile = 'locales/eo/LC_MESSAGES/volto.po';
const save = `const messages: object = defineMessages({ save: { id: 'Save', defaultMessage: 'Save it' } });`;
const files = {
  'src/a.ts': save,
  'src/b.js': `export X from './X';\nformatMessage({ id: name, defaultMessage: name });\nexport const b = <FormattedMessage id="Back" defaultMessage="Back" />;`,
  'src/a.test.ts': `defineMessage({ id: 'In a test', defaultMessage: 'x' });`,
  'src/customizations/c.js': `defineMessage({ id: 'In a shadow', defaultMessage: 'x' });`,
  [poFile]:
    '# Our header\nmsgid ""\nmsgstr "Language: eo\\nX-Generator: Poedit\\n"\n\n# A verb\nmsgid "Save"\nmsgstr "Konservi"\n',
};

it('goes from source to template, catalogue and JSON, and then changes nothing', () => {
  const root = scratchProject(files);
  expect(quoin(root, 'i18n').output).toContain('1 of 2 translated');
  const written = () =>
    ['locales/volto.pot', poFile, 'locales/eo.json'].map((name) => read(root, name));
  const [pot, po, json] = written();
  expect(pot!.match(/^msgid ".+"/gm)).toEqual(['msgid "Back"', 'msgid "Save"']);
  expect(po).toContain(
    '# A verb\n#: src/a.ts\n#. Default: "Save it"\nmsgid "Save"\nmsgstr "Konservi"',
  );
  expect(po).toMatch(/^# Our header\n.*X-Generator: Poedit/s);
  expect(JSON.parse(json!)).toEqual({ Save: 'Konservi' });
  quoin(root, 'i18n');
  expect(written()).toEqual([pot, po, json]);
});

it('keeps the translation of a message that goes, for when it returns', () => {
  const root = scratchProject({ ...files, 'src/a.ts': '' });
  quoin(root, 'i18n');
  expect(read(root, poFile)).toContain('#~ msgid "Save"\n#~ msgstr "Konservi"');
  writeFiles(root, { 'src/a.ts': save });
  quoin(root, 'i18n');
  expect(read(root, poFile)).toMatch(/# A verb\n.*\nmsgid "Save"\nmsgstr "Konservi"/s);
  expect(read(root, poFile)).not.toContain('#~');
});

it('stops at a broken catalogue and leaves it as it is', () => {
  const broken = 'msgid "Save"\nmsgstr "Konservi\n';
  const root = scratchProject({ ...files, [poFile]: broken });
  expect(quoin(root, 'i18n')).toEqual({
    status: 1,
    output: expect.stringContaining(`${poFile}:2: `),
  });
  expect(read(root, poFile)).toBe(broken);
});
