import { renderToStaticMarkup } from 'react-dom/server';
import { MemoryRouter } from 'react-router-dom';
import { config } from '../../registry/config';
import type { BlockViewProps } from '../../registry/types/blocks';
import { TeaserView } from './View';

const variations = [{ id: 'card', title: 'Card', template: () => <i>card</i> }];

function draw(data: object) {
  const props = {
    data: { '@type': 'teaser', ...data },
    properties: {},
    blocksConfig: { teaser: { id: 'teaser', title: 'Teaser', variations } },
  } as unknown as BlockViewProps;
  return renderToStaticMarkup(
    <MemoryRouter>
      <TeaserView {...props} />
    </MemoryRouter>,
  );
}

test('the renderer for a type wins over the variation, and that over the default', () => {
  config.registerComponent({ name: 'Teaser', dependencies: ['Event'], component: () => <b /> });
  const of = (type: string) => [{ '@id': '/a', '@type': type, title: 'A' }];
  expect(draw({ href: of('Event'), variation: 'card' })).toBe('<b></b>');
  expect(draw({ href: of('Document'), variation: 'card' })).toBe('<i>card</i>');
  expect(draw({ href: of('Document'), variation: 'gone' })).toContain('<a href="/a">A</a>');
  expect(draw({ href: [], title: 'Hidden', variation: 'card' })).toBe('');
});

test('the teaser’s own picture wins over the target’s', () => {
  // The target's preview image was removed after the teaser was made.
  const image_scales = { image: [{ download: '@@images/lead.png' }] };
  const href = [{ '@id': '/a', image_field: 'preview_image', image_scales }];
  const source = (own?: string) =>
    /src="(.*?)"/.exec(draw({ href, preview_image: own && [{ '@id': own }] }))?.[1];
  expect(source()).toBe('/a/@@images/lead.png');
  expect(draw({ href: [{ '@id': '/a', image_field: 'image' }] })).not.toContain('<img');
  expect(source('/b')).toBe('/b/@@images/image');
  expect(source('https://example.org/c.jpg')).toBe('https://example.org/c.jpg');
});

test('a script is no link, and malformed texts are left out', () => {
  const html = draw({ href: [{ '@id': 'javascript:go()', title: 'A' }], description: {} });
  expect(html).toContain('<h2><a>A</a></h2></div>');
});
