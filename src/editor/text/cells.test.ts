import { Writer } from './testing/Writer';

test.each([
  ['<h2>a|</h2><p>z</p>', '{enter}b{enter}- c', '<h2>a</h2><p>b</p><ul><li>c</li></ul><p>z</p>'],
  ['<ul><li>a|</li></ul><p>z</p>', '{enter}{enter}b', '<ul><li>a</li></ul><p>b</p><p>z</p>'],
  ['<p>a|b</p><p>z</p>', '{enter}{backspace}', '<p>ab</p><p>z</p>'],
  ['<p>a</p><p>|z</p>', '{backspace}b', '<p>ab</p><p>z</p>'],
  ['<p>a|</p><p>z</p>', '{delete}y', '<p>a</p><p>yz</p>'],
])('two cells stay two: %s and %s', (start, keys, expected) => {
  const writer = new Writer(start, true).type(keys);
  expect(writer.markup).toBe(expected);
  expect(writer.blocks).toHaveLength(2);
});

test('Backspace removes a cell without text', () => {
  expect(new Writer('<p>a</p><p>|</p>', true).type('{backspace}').markup).toBe('<p>a</p>');
});
