/** @jest-environment jsdom */
import { readEmbedCode } from './readEmbedCode';

const MAP = 'https://maps.example/embed?a=1&copy=2';

test.each([
  '<iframe width="4" src="https://maps.example/embed?a=1&amp;copy=2"></iframe><br/><a href="https://maps.example/big">Larger</a>',
  `<div><IFRAME data-src="https://other.example"\r\n SRC='${MAP}'>`,
  '<iframe src="//maps.example/embed?a=1&copy=2"></iframe>',
  ` ${MAP}\n`,
])('finds the map in %j', (text) => expect(readEmbedCode(text)).toBe(MAP));

test.each([
  '',
  'Harbour Street 1',
  '/a-page',
  'http://maps.example/embed',
  '<iframe src="http://maps.example/embed"></iframe>',
  '<iframe src="javascript:alert(1)"></iframe>',
  '<iframe srcdoc="<p>Map</p>"></iframe>',
])('finds none in %j', (text) => expect(readEmbedCode(text)).toBeUndefined());
