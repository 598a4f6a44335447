import { createIntl } from 'react-intl';
import type { BlockConfig } from '../registry/types/blocks';
import type { BlockData } from '../registry/types/content';
import { applyBlockDefaults } from './defaults';
import { newBlockData } from './migrate';

const intl = createIntl({ locale: 'en' });
const schemaOf = (properties: object) => ({ fieldsets: [], properties: { ...properties } });
const inner = schemaOf({ gap: { default: 2 } });
const prepared = (block: Partial<BlockConfig>, data: object) =>
  applyBlockDefaults({
    intl,
    data: { '@type': 'x', ...data },
    blocksConfig: { x: { id: 'x', title: 'X', ...block } },
  });

test('defaults go under the data and into objects, but not into lists', () => {
  const blockSchema = schemaOf({
    size: { default: 'l' },
    open: { default: true },
    box: { widget: 'object', schema: inner },
    rows: { widget: 'object_list', schema: inner },
  });
  expect(prepared({ blockSchema }, { open: false, box: { pad: 1 }, rows: [{}] })).toEqual({
    '@type': 'x',
    size: 'l',
    open: false,
    box: { pad: 1, gap: 2 },
    rows: [{}],
  });
});

test('the variation’s enhancer runs before the block’s, and neither changes the shared schema', () => {
  const blockSchema = schemaOf({ trail: { default: '' } });
  const adding =
    (letter: string): BlockConfig['schemaEnhancer'] =>
    ({ schema }) => {
      schema.properties.trail!.default += letter;
      return schema;
    };
  const variations = [{ id: 'v', title: 'V', isDefault: true, schemaEnhancer: adding('v') }];
  const block = { blockSchema, variations, schemaEnhancer: adding('b') };
  expect([prepared(block, {}).trail, prepared(block, { variation: 'gone' }).trail]).toEqual([
    'vb',
    'b',
  ]);
});

test('migrations run from the stored version on, and never on a new block', () => {
  const migrations = ['a', 'b'].map((step) => (data: BlockData) => ({
    ...data,
    steps: `${data.steps ?? ''}${step}`,
  }));
  expect(prepared({ migrations }, {})).toMatchObject({ steps: 'ab', '@version': 2 });
  expect(prepared({ migrations }, { '@version': 1 }).steps).toBe('b');
  expect(prepared({ migrations }, { '@version': 5 })).toEqual({ '@type': 'x', '@version': 5 });
  expect(
    prepared({ migrations }, newBlockData('x', { id: 'x', title: 'X', migrations })).steps,
  ).toBeUndefined();
});
