/** @jest-environment jsdom */
import { render, screen } from '@testing-library/react';
import { config, RenderBlocks } from 'quoin-cms';
import { createIntl, IntlProvider } from 'react-intl';
import { MemoryRouter } from 'react-router-dom';
import applyConfig from '.';
import ListingCards from './ListingCards';
import TeaserCard from './TeaserCard';

const tides = { '@id': '/tides', title: 'Tides', description: 'Twice a day', image_field: 'image' };
const show = (element) =>
  render(
    <IntlProvider locale="en">
      <MemoryRouter>{element}</MemoryRouter>
    </IntlProvider>,
  ).container;

function showTeaser(data) {
  config.blocks.blocksConfig.teaser = { id: 'teaser', title: 'Teaser', view: TeaserCard };
  const blocks = { a: { '@type': 'teaser', href: [tides], ...data } };
  return show(<RenderBlocks content={{ blocks, blocks_layout: { items: ['a'] } }} />);
}

test('teasers and listings offer the templates and a size, in grids too', () => {
  const blocks = () => ({ teaser: {}, listing: {} });
  const [outside, inside] = [blocks(), blocks()];
  applyConfig({ blocks: { blocksConfig: { ...outside, gridBlock: { blocksConfig: inside } } } });
  for (const { variations } of [outside, inside].flatMap(Object.values)) {
    const { properties } = variations[0].schemaEnhancer({
      schema: { fieldsets: [], properties: {} },
      intl: createIntl({ locale: 'en' }),
    });
    const titles = properties.cardTemplates.choices.map(([, title]) => title);
    expect(titles).toEqual(['Default', 'Image right', 'Overlay']);
    expect(properties.styles.schema.properties.size.default).toBe('m');
  }
});

test("a teaser's own title and picture replace the target's", () => {
  const preview_image = [{ '@id': 'https://example.org/a.png' }];
  const card = showTeaser({ title: 'Mine', preview_image, cardTemplates: 'overlay' });
  expect(screen.getByRole('link', { name: 'Mine' }).getAttribute('href')).toBe('/tides');
  expect(card.querySelector('.q-card-overlay img').src).toBe('https://example.org/a.png');
});

test('a listing with an unknown template shows default cards, and its link', () => {
  const more = { linkTitle: 'All news', linkHref: [{ '@id': '/news' }] };
  const list = show(<ListingCards items={[tides]} cardTemplates="gone" {...more} />);
  expect(list.querySelector('.q-card-default').textContent).toBe('TidesTwice a day');
  expect(screen.getByRole('link', { name: 'All news' }).getAttribute('href')).toBe('/news');
});
