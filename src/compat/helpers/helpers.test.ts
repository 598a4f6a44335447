import fc from 'fast-check';
import moment from 'moment';
import { getBlocks } from '../../document/blockFields';
import { config } from '../../registry/config';
import { emptyConfig } from '../../registry/emptyConfig';
import { addBlock, deleteBlock, emptyBlocksForm, insertBlock, moveBlock } from './changeBlocks';
import { formatDate, formatRelativeDate, parseDateTime } from './dates';
import { blockHasValue, findBlocks, nextBlockId, previousBlockId, visitBlocks } from './readBlocks';
import { hasApiExpander } from './site';
import { checkAndNormalizeUrl } from './typedUrls';
import * as urls from './urls';
import { difference, reorderArray } from './values';

const SITE = 'https://site.example';
const typesIn = (holder) => getBlocks(holder).map(([, data]) => data['@type']);
const page = {
  blocks: { a: { '@type': 'title' }, b: { '@type': 'image' } },
  blocks_layout: { items: ['a', 'b'], aside: [] },
};

beforeEach(() => {
  Object.assign(config, emptyConfig());
  Object.assign(config.settings, { publicURL: SITE, nonContentRoutes: ['/edit'] });
});

describe('addresses', () => {
  it('makes only the own site local in markup', () => {
    const links = (...all: string[]) => all.map((url) => `<a href="${url}">${SITE}/t</a>`).join();
    const foreign = [`${SITE}.org/a`, `https://b.example/?to=${SITE}/a`];
    expect(
      urls.flattenHTMLToAppURL(links(SITE, `${SITE}/a`, `${SITE}//b.example`, ...foreign)),
    ).toBe(links('/', '/a', '/b.example', ...foreign));
  });

  it('reads a link field of any shape', () => {
    const shapes = [`${SITE}/a`, { '@id': `${SITE}/a` }, { '@type': 'URL', value: '/a' }];
    expect(urls.getFieldURL([...shapes, null])).toEqual(['/a', '/a', '/a', null]);
  });

  it('tells screens from content', () => {
    expect(['/a/edit?x', '/a/', '/credit'].map(urls.getView)).toEqual(['edit', 'view', 'view']);
    expect(urls.getBaseUrl(undefined)).toBeUndefined();
    expect(urls.expandToBackendURL(`${SITE}/a`)).toBe(`${SITE}/++api++/a`);
  });

  it.each([
    ['example.org', 'https://example.org', true],
    ['a@example.org', 'mailto:a@example.org', true],
    ['+49 30 123456', 'tel:+49 30 123456', true],
    ['/news', '/news', true],
    ['javascript:alert(1)', 'javascript:alert(1)', false],
    ['two words', 'two words', false],
  ])('checks the typed link %s', (typed, url, isValid) => {
    expect(checkAndNormalizeUrl(typed)).toEqual({ url, isValid });
  });

  it('knows what a request brings along', () => {
    config.settings.apiExpanders = [{ match: '/de', GET_CONTENT: ['navigation'] }];
    expect(['/de/a', '/en'].map((at) => hasApiExpander('navigation', at))).toEqual([true, false]);
  });
});

describe('blocks', () => {
  it('adds, inserts and moves by position, and keeps other regions', () => {
    const [id, added] = addBlock(page, 'maps', 1);
    expect(added.blocks_layout).toEqual({ items: ['a', id, 'b'], aside: [] });
    const [, inserted] = insertBlock(page, 'b', { '@type': 'toc' }, { alt: 'x' });
    expect(typesIn(inserted)).toEqual(['title', 'toc', 'image']);
    expect(inserted.blocks!.b).toEqual({ '@type': 'image', alt: 'x' });
    expect(typesIn(moveBlock(page, 0, 1))).toEqual(['image', 'title']);
    expect([nextBlockId(page, 'a'), previousBlockId(page, 'a')]).toEqual(['b', null]);
  });

  it('never leaves a list empty', () => {
    expect(typesIn(emptyBlocksForm())).toEqual(['slate']);
    expect(typesIn(deleteBlock(deleteBlock(page, 'a'), 'b'))).toEqual(['slate']);
  });

  it('visits nested blocks, but no list items', () => {
    const blocks = { g: { '@type': 'group', data: page, slides: [{ '@id': 's' }] } };
    const seen: string[] = [];
    visitBlocks({ blocks, blocks_layout: { items: ['g'] } }, ([id]) => seen.push(id));
    expect(seen).toEqual(['g', 'a', 'b']);
    expect(findBlocks(blocks, ['image'])).toEqual(['b']);
  });

  it('asks the type whether a block is empty', () => {
    config.blocks.blocksConfig.image = {
      id: 'image',
      title: '',
      blockHasValue: ({ url }) => !!url,
    };
    expect([page.blocks.a, page.blocks.b].map(blockHasValue)).toEqual([true, false]);
  });
});

describe('values', () => {
  it('finds what differs', () => {
    const changed = difference([{ a: 1 }, { a: 1, b: [2] }], [{ a: 1 }, { a: 1 }]);
    expect(changed).toEqual([undefined, { b: [2] }]);
  });

  it('loses no item in a move', () => {
    fc.assert(
      fc.property(fc.array(fc.nat()), fc.integer(), fc.integer(), (list, from, to) => {
        expect(reorderArray(list, from % 12, to % 12).sort()).toEqual([...list].sort());
      }),
      { seed: 1 },
    );
  });

  it('formats dates, and nothing else', () => {
    expect(formatDate({ date: '2024-03-05', locale: 'de' })).toBe('5.3.2024');
    expect(formatDate({ date: '2024-03-05', locale: 'pt_BR' })).toBe('05/03/2024');
    expect(formatDate({ date: 'None' })).toBe('');
    expect(formatRelativeDate({ date: '2024-03-05', relativeTo: '2024-03-08' })).toBe('3 days ago');
    expect(parseDateTime('en', '2024-03-05', 'L', moment)).toBe('03/05/2024');
    expect(Number(parseDateTime('en', '1970-01-01T00:01:00', undefined, moment))).toBe(60_000);
    expect(parseDateTime('en', null, undefined, moment)).toBeNull();
  });
});
