import { applyAddons } from './applyAddons';
import { Registry } from './Registry';

const apply = (load: unknown, exportName = 'default') =>
  applyAddons(new Registry(), [{ addon: 'volto-maps', exportName, load }]);

test('a changed copy counts as much as a changed original', () => {
  const config = apply((given: Registry) => ({
    ...given,
    settings: { ...given.settings, navDepth: 3 },
  }));
  expect(config.settings.navDepth).toBe(3);
  expect(config.getComponent('Image')).toEqual({});
});

test.each([
  [undefined, /"volto-maps" is missing\. Export a function/],
  [{}, /"volto-maps" is not a function/],
  [() => undefined, /"volto-maps" did not return the config\. End it with "return config"/],
  [async (config: Registry) => config, /"volto-maps" returned a promise\. Remove "async"/],
  [
    () => JSON.parse('{'),
    /"volto-maps" threw while configuring the site: .*JSON.*\nMend that function/,
  ],
])('a faulty loader is named with its mend (%#)', (load, message) => {
  expect(() => apply(load)).toThrow(message);
});

test('an extra is named too', () => {
  expect(() => apply(null, 'withPins')).toThrow('The export "withPins" of "volto-maps"');
});
