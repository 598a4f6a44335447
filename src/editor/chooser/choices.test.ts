import { createIntl } from 'react-intl';
import { choiceGroups } from './choices';

const intl = createIntl({ locale: 'en', messages: { Map: 'Übersichtskarte' } });
const blocks = {
  groupBlocksOrder: [{ id: 'media', title: 'Media' }],
  blocksConfig: {
    map: { id: 'map', title: 'Map', group: 'media' },
    image: { id: 'image', title: 'Image', group: 'media', mostUsed: true },
    odd: { id: 'odd', title: 'Odd', group: 'unlisted' },
    hidden: { id: 'hidden', title: 'Hidden', restricted: true },
    news: { id: 'news', title: 'News', restricted: ({ contentType }) => contentType !== 'News' },
  },
};
const listed = (query) =>
  choiceGroups({ blocks, intl, search: '', properties: {}, ...query }).map(
    ({ title, choices }) => `${title}: ${choices.map(({ type }) => type).join()}`,
  );

test('lists each unrestricted block once, in its group', () => {
  expect(listed({})).toEqual(['Most used: image', 'Media: map', 'Other: odd']);
  expect(listed({ contentType: 'News' })).toContain('Other: odd,news');
});

test('searches translated titles, ignoring case and accents', () => {
  expect(listed({ search: ' uber' })).toEqual(['Media: map']);
});

test('a container offers exactly the blocks that it allows', () => {
  expect(listed({ allowedBlocks: ['hidden'] })).toEqual(['Other: hidden']);
});
