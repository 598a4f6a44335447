/** @jest-environment jsdom */
import { editableNodes } from './editableHtml';

test.each([
  '',
  'Bare text',
  '<p>One<br/><b>two</b></p>\r\n<ul><li><i>three</i></li></ul>',
  '<h2>Fees</h2><p><a href="https://example.org" data-linktype="external">list</a></p>',
])('%j is edited as formatted text', (html) => {
  expect(editableNodes(html)).toBeInstanceOf(Array);
});

test.each([
  '<p><img src="/a.png" alt=""></p>',
  '<table><tbody><tr><td>1</td></tr></tbody></table>',
  '<p>Film</p><iframe src="/film"></iframe>',
  '<p style="text-align: center">Middle</p>',
  '<h2 id="fees">Fees</h2>',
  '<p><abbr>HW</abbr></p>',
])('%j would lose markup', (html) => {
  expect(editableNodes(html)).toBeUndefined();
});
