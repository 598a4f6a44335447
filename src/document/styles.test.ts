import { defaultClassNameConverters, styleClassNames, styleProperties } from './styles';

test.each([
  [{ tone: 'warm', ink: '#0af', wide: true }, 'has--tone--warm has--ink--0af has--wide--true', {}],
  [{ a: false, b: 0, c: '', d: null, 'e:bool': false }, '', {}],
  [{ box: { pad: 'xl', '--gap': '2px' } }, 'has--box--pad--xl', { '--box--gap': '2px' }],
  [{ 'look:noprefix': 'card', 'round:bool': true }, 'card round', {}],
  [{ '--gap': '2px', 'box:noprefix': { '--pad': '1px' } }, '', { '--gap': '2px', '--pad': '1px' }],
  [{ '--ink': 'red;position:fixed', 'x:constructor': 1 }, '', {}],
])('%j', (styles, classes, properties) => {
  expect(styleClassNames(styles, defaultClassNameConverters).join(' ')).toBe(classes);
  expect(styleProperties(styles)).toEqual(properties);
});
