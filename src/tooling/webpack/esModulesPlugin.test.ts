import path from 'node:path';
import { read, runNode, scratchProject } from '../testing/scratchProject';
import { esModuleFor } from './esModulesPlugin';

test.each([
  ['lodash', 'lodash-es/lodash.js'],
  ['lodash/omit.js', 'lodash-es/omit.js'],
  ['semantic-ui-react/dist/commonjs/lib', 'semantic-ui-react/dist/es/lib'],
  ['lodash/fp', undefined],
  ['lodash/fp/omit', undefined],
  ['lodash-move', undefined],
  ['lodash.debounce', undefined],
])('%s is answered by %s', (request, expected) => {
  expect(esModuleFor(request)).toBe(expected);
});

test('browsers get only the functions that are imported, and a require still works', () => {
  const root = scratchProject({
    'src/old.js': `module.exports = require('lodash/head');`,
    'src/entry.js': `
      import { without } from 'lodash';
      import last from 'lodash/last';
      import { numberToWord } from 'semantic-ui-react/dist/commonjs/lib';
      import head from './old';
      console.log(without([1, 2], 1).join(), last([3, 4]), head([5]), numberToWord(6));`,
  });
  expect(runNode(root, 'src/tooling/testing/buildEntry.js').status).toBe(0);
  const output = path.join(root, '.quoin/test/output');
  const [{ name }] = JSON.parse(read(output, 'loadable-stats.json')).namedChunkGroups.client.assets;
  expect(read(output, `public/${name}`).length).toBeLessThan(20_000);
  expect(runNode(root, path.join(output, 'public', name)).output).toBe('2 4 5 six\n');
}, 180_000);
