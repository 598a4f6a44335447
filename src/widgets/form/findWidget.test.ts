import { findWidget } from './findWidget';

const widgets = {
  id: { named: 'by id' },
  widget: { front: 'by frontend options', plain: 'by widget' },
  choices: 'by choices',
  vocabulary: { colours: 'by vocabulary' },
  factory: { Made: 'by factory' },
  type: { string: 'by type' },
  default: 'default',
};
const vocabulary = { '@id': 'https://site.example/@vocabularies/colours' };
const byFactory = { type: 'string', factory: 'Made' };
const byVocabulary = { ...byFactory, widgetOptions: { vocabulary } };
const byChoices = { ...byVocabulary, choices: [] };
const byWidget = { ...byChoices, widget: 'plain' };
const byFrontend = { ...byWidget, widgetOptions: { frontendOptions: { widget: 'front' } } };

test.each([
  ['by id', 'named', byFrontend],
  ['by frontend options', 'a', byFrontend],
  ['by widget', 'a', byWidget],
  ['by widget', 'a', { ...byWidget, widgetOptions: { frontendOptions: { widget: 'unknown' } } }],
  ['default', 'a', { ...byChoices, widget: 'unknown' }],
  ['by choices', 'a', byChoices],
  ['by choices', 'a', { ...byFactory, vocabulary }],
  ['by vocabulary', 'a', byVocabulary],
  ['by factory', 'a', byFactory],
  ['by type', 'a', { type: 'string' }],
  ['default', 'constructor', { type: 'toString' }],
])('finds the widget %s (%#)', (expected, id, field) => {
  expect(findWidget(widgets, id, field)).toBe(expected);
});
