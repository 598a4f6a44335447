import { runNode, scratchProject } from '../testing/scratchProject';
import { stylesheetsFor } from '../semantic/stylesheets';

// Only the sheets that a site uses are compiled, so a fault would wait for some add-on to find it.
test('every stylesheet of Semantic UI compiles with the example theme', () => {
  const root = scratchProject({
    'package.json': { addons: ['quoin-broadside'] },
    'src/entry.js': stylesheetsFor(['*'])
      .map((file) => `import ${JSON.stringify(file)};`)
      .join('\n'),
  });
  const { status, output } = runNode(root, 'src/tooling/testing/buildEntry.js');
  expect([status, output.trim()]).toEqual([0, '']);
}, 300_000);
