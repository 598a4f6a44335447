import path from 'node:path';
import { create } from 'tar';
import { addon, quoin, scratchProject } from '../testing/scratchProject';

test('the overview tells what add-ons with JSX, LESS and SVG really did', () => {
  const root = scratchProject({
    'package.json': { addons: ['birds:loud'], theme: 'birds' },
    ...addon('node_modules/nests', { version: '2.0.0', description: 'Twigs' }),
    'node_modules/nests/src/Nest.js': 'export default 1;',
    ...addon(
      'addons/birds',
      { version: '1.2.3', addons: ['nests'] },
      `import icon from './bird.svg';
      import './bird.less';
      import registry from '@plone/volto/registry';
      registry.settings.early = true;
      const Bird = () => <p>{icon.content}</p>;
      export const loud = (config) => { throw new Error('too loud'); };
      export default (config) => {
        setInterval(() => {}, 1000);
        config.blocks.blocksConfig.teaser.view = Bird;
        config.settings.drawing = icon.content;
        config.settings.seen = config.settings.addonsInfo.map((info) => Object.values(info).join(' '));
        return config;
      };`,
    ),
    'addons/birds/src/bird.svg': '<svg><g/></svg>',
    'addons/birds/src/bird.less': '@size: 1px;',
    'src/customizations/nests/Nest.js': 'export default 2;',
  });
  const { status, output } = quoin(root, 'addons');
  expect(output.replace(/[\d.]+ ms/g, 'N ms')).toContain(`In load order:

1. nests 2.0.0
   Why: needed by birds
   Time: N ms to import, N ms to configure
   Changed nothing in the registry.

2. birds 1.2.3
   Why: listed in package.json; "loud" is asked for in package.json
   Time: N ms to import, N ms to configure
   On import:
      added     settings.early: true
   overrode  blocks.blocksConfig.teaser.view: Bird() (was set by Quoin)
   added     settings.drawing: "<g/>"
   added     settings.seen: ["nests 2.0.0 Twigs", "birds 1.2.3 "]

Shadows:
   nests/Nest
      by the project: src/customizations/nests/Nest.js
Theme: birds, chosen in package.json
`);
  expect(output).toContain(
    'The export "loud" of "birds" threw while configuring the site: too loud',
  );
  expect(status).toBe(1);
}, 120_000);

test('--check reads a tarball without running it, and fails for what is lacking', () => {
  const root = scratchProject({
    ...addon(
      'package',
      { name: 'birds' },
      `import { Nest } from '@plone/volto/helpers'; process.exit(7); export default Nest;`,
    ),
  });
  create({ sync: true, gzip: true, cwd: root, file: path.join(root, 'birds.tgz') }, ['package']);
  const { status, output } = quoin(root, 'addons', '--check', 'birds.tgz');
  expect(output).toContain('src/index.js\n      "Nest" from @plone/volto/helpers');
  expect(status).toBe(1);
}, 120_000);
