import { addon, quoin, scratchProject } from '../testing/scratchProject';

test("the project's command runs from its sources, with an installed add-on's modules", () => {
  const root = scratchProject({
    'package.json': { addons: ['birds'], backend: 'src/backend' },
    ...addon('node_modules/birds', { backend: 'src/backend.js' }),
    'node_modules/birds/src/backend.js': `import { defineBackend } from 'quoin-cms/backend';
      export const bird = 'heron';
      export default defineBackend({});`,
    'src/backend.ts': `import { bird } from 'birds/backend';
      import classNames from 'classnames';
      const run = async ({ options }: { options: object }) => console.log(classNames(bird, options));
      export default { commands: [{ name: 'spot', description: 'spot a bird', options: { '--grey': 'a grey one' }, run }] };`,
  });
  expect(quoin(root, 'spot', '--grey')).toEqual({ status: 0, output: 'heron grey\n' });
  expect(quoin(root, '--help').output).toContain('spot a bird');
}, 120_000);

test('a backend file that is missing names its add-on', () => {
  const root = scratchProject({
    'package.json': { addons: ['birds'] },
    ...addon('addons/birds', { backend: 'src/gone.ts' }),
  });
  expect(quoin(root, 'spot').output).toContain('addon:birds: there is no file "src/gone.ts"');
}, 120_000);
