import { renderToStaticMarkup } from 'react-dom/server';
import { MemoryRouter } from 'react-router-dom';
import { anchorOf } from '../../document/anchors';
import { config } from '../../registry/config';
import type { SlateNode } from '../../registry/types/content';
import { defaultSlateSettings } from './elements';
import { renderNodes } from './renderNodes';

config.settings.slate = defaultSlateSettings();
config.settings.publicURL = 'https://example.org';
const node = (type: string, extra = {}, text = 'x') => ({ type, children: [{ text }], ...extra });

test.each<[SlateNode, string]>([
  [node('callout', { styleName: 'wide' }), '<p class="callout wide">x</p>'],
  [node('script'), '<p>x</p>'],
  [node('constructor'), '<p>x</p>'],
  [{ type: 'p', children: [node('mark')] }, '<p><span>x</span></p>'],
  [
    { type: 'ol', children: [node('li'), { type: 'ul', children: [node('li')] }] },
    '<ol><li>x<ul><li>x</li></ul></li></ol>',
  ],
  [node('s'), '<del>x</del>'],
  [node('p', {}, 'a\n<b>'), '<p>a<br/>&lt;b&gt;</p>'],
  [{ text: 'x', 'style-red': true, bold: true }, '<span class="red">x</span>'],
  [node('link', { data: { url: 'https://example.org/a' } }), '<a href="/a">x</a>'],
  [
    node('link', { data: { url: '/a', target: '_blank' } }),
    '<a href="/a" target="_blank" rel="noopener">x</a>',
  ],
  [
    node('a', { data: { link: { internal: { internal_link: [{ '@id': '/b' }] } } } }),
    '<a href="/b">x</a>',
  ],
  [
    node('a', { data: { link: { email: { email_address: 'a@b.c', email_subject: 'A & B' } } } }),
    '<a href="mailto:a@b.c?subject=A%20%26%20B" rel="noopener">x</a>',
  ],
])('%j', (given, html) => {
  expect(renderToStaticMarkup(<MemoryRouter>{renderNodes([given])}</MemoryRouter>)).toBe(html);
});

test('a heading’s anchor is its text without accents, else the block’s id', () => {
  const anchor = (type: string, text: string) =>
    anchorOf('k1', { '@type': 'slate', value: [node(type, {}, text)] });
  expect([anchor('h2', 'Über uns!'), anchor('h3', '?'), anchor('p', 'a')]).toEqual([
    'uber-uns',
    'k1',
    undefined,
  ]);
});
