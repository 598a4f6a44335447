import { getBlocks } from '../../document/blockFields';
import { config } from '../../registry/config';
import { openPage } from './openPage';

const schema = { properties: { blocks: {}, blocks_layout: {} } };
const opened = (stored, type) => getBlocks(openPage(stored, type, schema)).map(([, data]) => data);

test('only a page without blocks gets the initial blocks of its type', () => {
  const lead = { '@type': 'leadimage', fixed: true };
  config.settings = { defaultBlockType: 'slate' };
  config.blocks = { blocksConfig: {}, initialBlocks: { News: ['title', lead] } };
  expect(opened({}, 'News')).toEqual([{ '@type': 'title' }, lead]);
  expect(opened({}, 'Document')).toEqual([{ '@type': 'title' }, { '@type': 'slate' }]);
  expect(opened({ blocks: { lead }, blocks_layout: { items: ['lead'] } }, 'News')).toEqual([lead]);
});
