import path from 'node:path';
import { namesIn } from '../files';
import { addon, read, runNode, scratchProject } from '../testing/scratchProject';

const build = (root: string) =>
  runNode(root, 'src/tooling/testing/buildEntry.js', [], { COLOUR: 'at build' });

describe('a project with an untranspiled add-on', () => {
  const root = scratchProject({
    'package.json': `\uFEFF${JSON.stringify({ addons: ['a:extra'] })}`,
    ...addon(
      'node_modules/a',
      {},
      `export default (log) => [...log, 'a'];\nexport extra from './extra';`,
    ),
    'node_modules/a/src/extra.ts': `export default (log: string[]) => [...log, 'extra'];`,
    'node_modules/a/node_modules/react/index.js': `throw new Error('a second React');`,
    'node_modules/a/src/View.js': `
      import { useId } from 'react';
      import { Divider } from 'semantic-ui-react';
      import Icon from '@plone/volto/components//theme/Icon/Icon.jsx';
      import add from '@plone/volto/icons/add.svg';
      import odd from '@plone/volto/icons/odd.svg';
      import { getBaseUrl } from '@plone/volto/helpers';
      import './view.less';
      export default () => <Divider id={useId() + getBaseUrl('/a')}><Icon name={add} /><Icon name={odd} /></Divider>;`,
    'node_modules/a/src/view.less': '@gap: 8px; .a { .b { margin: @gap / 2 } }',
    'src/config.ts': `export default (log: string[]) => [...log, 'project'];`,
    'src/entry.js': `
      import loadable from '@loadable/component';
      import loaders from 'quoin-generated/addons';
      const View = loadable(() => import(/* webpackChunkName: "view" */ 'a/View'));
      if (__SERVER__) {
        const { ChunkExtractor } = require('@loadable/server');
        const extractor = new ChunkExtractor({ stats: {}, entrypoints: [] });
        const html = require('react-dom/server').renderToString(extractor.collectChunks(<View />));
        const log = loaders.reduce((log, { load }) => load(log), []);
        console.log(JSON.stringify({ html, log, colour: process.env.COLOUR }));
      } else console.log(View);`,
  });
  const output = path.join(root, '.quoin/test/output');
  let result: ReturnType<typeof build>;
  beforeAll(() => void (result = build(root)), 180_000);

  function chunk(name: string, extension: string) {
    const { assets } = JSON.parse(read(output, 'loadable-stats.json')).namedChunkGroups[name];
    return assets
      .filter((asset) => asset.name.endsWith(extension))
      .map((asset) => read(output, `public/${asset.name}`))
      .join('');
  }

  it('builds, with a warning for an unknown icon', () => {
    expect(result).toEqual({
      status: 0,
      output: expect.stringContaining('View.js: There is no icon "odd"'),
    });
  });

  it('renders on the server with one React, in load order, and reads variables at run time', () => {
    const { output: printed } = runNode(root, path.join(output, 'server.js'), [], {
      COLOUR: 'at run',
    });
    expect(JSON.parse(printed)).toEqual({
      html: expect.stringMatching(/class="ui divider"><svg.*<path d="M5 12h14"\/>/),
      log: ['a', 'extra', 'project'],
      colour: 'at run',
    });
  });

  it("ships a Semantic component's styles, and no other's, with the chunk that uses it", () => {
    expect(chunk('client', '.css')).toBe('');
    expect(chunk('view', '.css')).toMatch(
      /@layer base.*@layer semantic\{\.ui\.divider.*\.a \.b\{margin:4px\}/s,
    );
    expect(chunk('view', '.css')).not.toContain('.ui.button{');
    expect(chunk('view', '.js')).not.toContain('noResultsMessage');
  });

  it('takes from a barrel only what is used', () => {
    const scripts = namesIn(path.join(output, 'public/static/js'));
    expect(scripts.filter((name) => name.endsWith('.js'))).toHaveLength(2);
    expect(chunk('view', '.js')).not.toMatch(/settings\.loadables|RelativeTimeFormat|q-toast/);
  });

  it('keeps the licence of the icons', () => {
    expect(read(output, 'public/third-party-notices.txt')).toMatch(
      /# lucide-static .*ISC License/s,
    );
  });
});

it('names the add-on behind each missing export and import', () => {
  const { status, output } = build(
    scratchProject({
      'package.json': { addons: ['a:gone', 'b'] },
      ...addon('addons/a'),
      ...addon(
        'addons/b',
        {},
        `import { nothing } from '@plone/volto/registry';
        import Gone from '@plone/volto/constants/Gone';
        import '@plone/volto/nowhere';
        export const x = [nothing, Gone];`,
      ),
      'src/entry.js': `import loaders from 'quoin-generated/addons'; console.log(loaders);`,
    }),
  );
  expect(status).toBe(1);
  expect(output).toContain('The add-on "a" has no export "gone". It is asked for in package.json.');
  expect(output).toContain('The add-on "b" has no default export.');
  expect(output).toMatch(
    /addons\/b\/src\/index.js \(add-on "b"\):\nQuoin lacks the export "nothing" of "@plone\/volto\/registry"/,
  );
  expect(output).toMatch(/\(add-on "b"\):\nQuoin lacks the module "@plone\/volto\/nowhere"/);
  expect(output).toContain('Quoin lacks the default export of "@plone/volto/constants/Gone"');
  expect(output).not.toMatch(/^\s+at /m);
}, 180_000);
