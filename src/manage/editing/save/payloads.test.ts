import { createPayload, updatePayload } from './payloads';

test('a new item is sent with only the fields that have a value', () => {
  const page = {
    title: 'A',
    description: '',
    subjects: [],
    effective: null,
    hidden: false,
    size: 0,
  };
  expect(createPayload('Document', page)).toEqual({
    '@type': 'Document',
    title: 'A',
    hidden: false,
    size: 0,
  });
});

test('the first blocks of an empty page are sent only once a block is touched', () => {
  const stored = { title: 'A', blocks: {}, blocks_layout: { items: [] } };
  const opened = {
    ...stored,
    blocks: { a: { '@type': 'slate' } },
    blocks_layout: { items: ['a'] },
  };
  expect(updatePayload(stored, opened, { ...opened, title: 'B' })).toEqual({ title: 'B' });
  const blocks = { a: { '@type': 'slate', plaintext: 'x' } };
  expect(updatePayload(stored, opened, { ...opened, blocks })).toEqual({
    blocks,
    blocks_layout: { items: ['a'] },
  });
});
