import path from 'node:path';
import { addon, scratchProject } from '../testing/scratchProject';
import type { Files } from '../testing/scratchProject';
import { checkPackage } from './checkPackage';
import { withPackage } from './openPackage';

function check(files: Files, given = 'birds') {
  const root = scratchProject(files);
  return withPackage(given.replace(/^\./, root), root, (folder) => checkPackage(folder, root));
}

const told = (files: Files) =>
  check(files).flatMap(({ findings }) =>
    findings.map(({ fatal, file, request, name }) =>
      [fatal ? 'lacks' : 'warns', file, request, name].filter(Boolean).join(' '),
    ),
  );

test('every way to import is read, in the files that the add-on uses and in the add-ons that it lists', () => {
  const main = `import { flattenToAppURL, nest, neverUsed } from '@plone/volto/helpers';
    import * as actions from '@plone/volto/actions';
    import icon from '@plone/volto/icons/no-such-bird.svg';
    import 'declared'; import 'classnames'; import 'no-such-package'; import './gone';
    import { defineBlock, defineBird } from 'quoin-cms';
    export Wing from 'birds/Wing';
    export default [flattenToAppURL, nest, actions.getContent, actions.fly, icon, defineBlock, defineBird, () => import('./Lazy')];`;
  expect(
    told({
      ...addon('node_modules/birds', { dependencies: { declared: '1' }, addons: ['eggs'] }, main),
      'node_modules/birds/src/Wing.tsx': `import { Shape, Beak } from '@plone/volto/components';
        import { OnlyAType } from 'no-such-types';
        export default (shape: Shape & OnlyAType) => <Beak />;`,
      'node_modules/birds/src/Lazy.jsx': `require('@plone/volto/no-such-module');`,
      'node_modules/birds/src/Unused.js': `import 'no-such-package';`,
      'node_modules/birds/src/Lazy.test.js': `import 'no-such-test-tool';`,
      ...addon('node_modules/eggs', { addons: ['birds'] }, 'export default <<<'),
    }),
  ).toEqual([
    'lacks src/index.js @plone/volto/helpers nest',
    'lacks src/index.js @plone/volto/actions fly',
    'warns src/index.js @plone/volto/icons/no-such-bird.svg',
    'lacks src/index.js no-such-package',
    'lacks src/index.js ./gone',
    'lacks src/index.js quoin-cms defineBird',
    'lacks src/Wing.tsx @plone/volto/components Beak',
    'lacks src/Lazy.jsx @plone/volto/no-such-module',
    'warns src/Unused.js no-such-package',
    'lacks src/index.js',
  ]);
});

test('a shadow counts if Quoin would render it', () => {
  const shadows = 'addons/birds/src/customizations/volto/components/theme';
  expect(
    told({
      ...addon('addons/birds'),
      [`${shadows}/Footer/Footer.jsx`]: `import 'no-such-package';`,
    }),
  ).toEqual([`lacks ${path.relative('addons/birds', shadows)}/Footer/Footer.jsx no-such-package`]);
});

test('a folder is checked, and an add-on that it needs is named if it is not installed', () => {
  expect(check(addon('elsewhere', { addons: ['eggs'] }), './elsewhere')).toEqual([
    { name: 'elsewhere', version: '', files: 1, findings: [], unchecked: ['eggs'] },
  ]);
});

test.each([
  ['gone', 'run "npm pack gone"'],
  ['./notes.tgz', 'could not be read as a tarball'],
])('%s is refused', (given, message) => {
  expect(() => check({ 'notes.tgz': 'Only some text.' }, given)).toThrow(message);
});
