import { renderToStaticMarkup } from 'react-dom/server';
import { config } from '../../registry/config';
import { withBlockExtensions } from './withBlockExtensions';

const choices = (...ids) => ids.map((id, at) => ({ id, title: id, isDefault: at === 0 }));
const block = (...ids) => ({
  variations: choices(...ids),
  extensions: { look: { items: choices('x', 'y') } },
});
const View = withBlockExtensions(({ variation, look }) => `${variation?.id} ${look.id}`);

test.each([
  [{}, undefined, 'a x'],
  [{ variation: 'b', look: 'y' }, undefined, 'b y'],
  [{ variation: 'gone', look: 'gone' }, undefined, 'undefined x'],
  [{}, { box: block('own') }, 'own x'],
])('resolves %j', (data, blocksConfig, expected) => {
  config.blocks.blocksConfig.box = block('a', 'b');
  const view = <View data={{ '@type': 'box', ...data }} blocksConfig={blocksConfig} />;
  expect(renderToStaticMarkup(view)).toBe(expected);
});
