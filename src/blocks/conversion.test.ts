import { createIntl } from 'react-intl';
import { conversionsOf, convertSelected } from '../editor/convert/conversions';
import { withFreshTargets } from '../editor/convert/targetFields';
import { Draft } from '../editor/draft/Draft';
import { config } from '../registry/config';
import { htmlBlock } from './html';
import { imageBlock } from './image';
import { leadimageBlock } from './leadimage';
import { listingBlock } from './listing';
import { mapsBlock } from './maps';
import { searchBlock } from './search';
import { slateBlock } from './slate';
import { teaserBlock } from './teaser';
import { videoBlock } from './video';

// The views are not rendered here, and `loadable` needs the bundler.
jest.mock('@loadable/component', () => () => () => null);

const intl = createIntl({ locale: 'en', onError: () => undefined });
const holder = (blocks) => ({ blocks, blocks_layout: { items: Object.keys(blocks) } });
const core = [
  slateBlock,
  htmlBlock,
  imageBlock,
  leadimageBlock,
  videoBlock,
  mapsBlock,
  teaserBlock,
];
const boxes = [
  { id: 'pair', allowedBlocks: ['image', 'video'], fieldMappings: { box: {} } },
  { id: 'box', blocksConfig: { video: { ...videoBlock, fieldMappings: {} } } },
  { id: 'hero', fieldMappings: { '@target': { title: 'heading' } } },
];
config.blocks.blocksConfig = Object.fromEntries(
  [...core, listingBlock, searchBlock, ...boxes].map((one) => [one.id, one]),
);

const image_scales = { image: [{ download: '@@images/a.png', width: 9, height: 9 }] };
const image = {
  '@type': 'image',
  url: '/cat',
  image_field: 'image',
  image_scales,
  alt: 'A cat',
  size: 's',
  align: 'left',
  href: [{ '@id': '/pets', title: 'Pets' }],
};

function selecting(blocks, fields = {}) {
  const draft = new Draft({ ...fields, ...holder(blocks) });
  draft.select(['it']);
  return draft;
}
const offers = (...args) => conversionsOf(selecting(...args), intl).map(({ type }) => type);
function converted(it, ...types) {
  const draft = selecting({ it }, { image: null });
  for (const type of types) convertSelected(draft, type, intl);
  return draft.block('it');
}

test('only what may be in the place is offered', () => {
  expect(offers({ it: image }).sort()).toEqual(['maps', 'teaser', 'video']);
  expect(offers({ it: image }, { image: null })).toContain('leadimage');
  expect(offers({ pair: { '@type': 'pair', ...holder({ it: image }) } })).toEqual(['video']);
  expect(offers({ box: { '@type': 'box', ...holder({ it: image }) } })).toEqual(['teaser']);
  for (const rule of ['required', 'fixed', 'readOnly'])
    expect(offers({ it: { ...image, [rule]: true } })).toEqual([]);
});

test.each(['teaser', 'leadimage', 'video', 'maps'])(
  'an image is the same after being a %s',
  (type) => {
    expect(converted(image, type)['@type']).toBe(type);
    expect(converted(image, type, 'image')).toEqual(image);
  },
);

test('links and addresses take the shape and meaning of the new type', () => {
  expect(converted(image, 'leadimage').href).toBe('/pets');
  expect(converted(image, 'teaser').preview_image).toMatchObject([{ '@id': '/cat', image_scales }]);
  const video = converted(image, 'video');
  expect([video.url, video.preview_image, video.title]).toEqual([undefined, '/cat', 'A cat']);
  const other = converted({ ...video, url: 'https://vimeo.com/1', preview_image: '/dog' }, 'image');
  expect([other.url, other.image_scales, other.size]).toEqual(['/dog', undefined, 's']);
  expect(converted(other, 'video').url).toBe('https://vimeo.com/1');
  const href = [{ '@id': '/news', image_field: 'image', image_scales }];
  expect(converted({ '@type': 'teaser', href }, 'image')).toMatchObject({
    url: '/news',
    image_scales,
  });
});

test('HTML becomes text without its script, and is refused when it is too deep to read', () => {
  const html = { '@type': 'html', html: '<h2>Hi</h2><script>x()</script><p><b>you</b></p>' };
  expect(converted(html, 'slate').value.map(({ type }) => type)).toEqual(['h2', 'p']);
  expect(converted(html, 'slate', 'html')).toEqual(html);
  const draft = selecting({ it: { ...html, html: `${'<div>'.repeat(500)}deep` } });
  convertSelected(draft, 'slate', intl);
  expect([draft.state.notice.isRefusal, draft.state.canUndo]).toEqual([true, false]);
});

test('a container is refused children that it does not take', () => {
  const draft = selecting({ it: { '@type': 'box', ...holder({ a: { '@type': 'slate' } }) } });
  convertSelected(draft, 'pair', intl);
  expect(draft.state.notice.types).toEqual({ container: 'pair', block: 'slate' });
  expect(draft.block('it')['@type']).toBe('box');
});

test('opening a page refills what follows a target, and otherwise leaves it alone', () => {
  const href = [{ '@id': '/a', '@type': 'Document', title: 'New' }];
  const page = withFreshTargets(holder({ it: { '@type': 'hero', href, heading: 'Old' } }), intl);
  expect(page.blocks.it.heading).toBe('New');
  expect(withFreshTargets(page, intl)).toBe(page);
});

test('a listing and a search share their query, and each keeps its own variation', () => {
  const listing = { '@type': 'listing', variation: 'summary', querystring: { limit: 3 } };
  const search = converted(listing, 'search');
  expect(search).toMatchObject({ query: { limit: 3 }, listingBodyTemplate: 'summary' });
  expect(search.variation).toBeUndefined();
  const back = converted({ ...search, variation: 'facetsTopSide' }, 'listing');
  expect(back).toMatchObject(listing);
  expect(converted(back, 'search').variation).toBe('facetsTopSide');
});

describe('between listing and search', () => {
  const query = [{ i: 'Subject', o: 'plone.app.querystring.operation.selection.any', v: ['owl'] }];
  const querystring = { query, sort_on: 'effective', b_size: 5 };
  const listing = { '@type': 'listing', headline: 'Owls', headlineTag: 'h3', querystring };
  const older = { '@type': 'listing', ...querystring, template: 'summary' };
  const facets = [{ field: { value: 'Subject' } }];
  const search = { '@type': 'search', query: querystring, facets, variation: 'facetsLeftSide' };

  test('there and back changes nothing', () => {
    expect(converted(listing, 'search', 'listing')).toEqual(listing);
    expect(converted(search, 'listing', 'search')).toEqual(search);
  });

  test('an edit of the query comes back, beside what only the first type has', () => {
    const edited = { ...converted(search, 'listing'), querystring: { limit: 2 } };
    expect(edited.variation).toBeUndefined();
    const back = converted(edited, 'search');
    expect(back.query).toEqual({ limit: 2 });
    expect(back).toMatchObject({ facets, variation: 'facetsLeftSide' });
  });

  test('a listing in the older form keeps its criteria and its look', () => {
    const found = converted(older, 'search');
    expect([found.query, found.listingBodyTemplate]).toEqual([querystring, 'summary']);
    expect(converted(found, 'listing')).toMatchObject({ querystring, variation: 'summary' });
  });
});
