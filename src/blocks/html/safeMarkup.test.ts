import { safeMarkup } from './safeMarkup';

beforeAll(() => Object.assign(globalThis, { __SERVER__: true }));

test.each([
  ['<p onclick="go()">Tea &amp; cake</p><script>go()</script>', '<p>Tea &amp; cake</p>'],
  ['</div></article><b>Bold', '<b>Bold</b>'],
  ['<table><tr><td>Open', '<table><tbody><tr><td>Open</td></tr></tbody></table>'],
  ['<iframe src="https://a.example/">', '<iframe src="https://a.example/"></iframe>'],
  ['<a href="/x?a=1&amp;b=2">x</a>', '<a href="/x?a=1&amp;b=2">x</a>'],
  [undefined, ''],
])('the server shows %j as %j', (html, shown) => expect(safeMarkup(html)).toBe(shown));
