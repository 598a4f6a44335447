import { createIntl } from 'react-intl';
import { resolveBlockSchema } from '../../document/blockSchema';
import { imageBlock } from '../image';
import { teaserBlock } from '../teaser';
import { cellsConfig } from './cellsConfig';

const intl = createIntl({ locale: 'en' });
const fieldsOf = (block: typeof teaserBlock | undefined) =>
  resolveBlockSchema(block, { intl, data: {} })!.fieldsets.flatMap(({ fields }) => fields);

test('a grid has its own copy of the blocks, without the settings that place them', () => {
  const cells = cellsConfig({ teaser: teaserBlock, image: imageBlock });
  cells.teaser!.variations!.push({ id: 'card', title: 'Card' });
  expect(teaserBlock.variations).toHaveLength(1);
  expect(cells.teaser!.view).toBe(teaserBlock.view);
  expect(fieldsOf(teaserBlock)).toContain('styles');
  expect(fieldsOf(cells.teaser)).not.toContain('styles');
  expect(fieldsOf(cells.image)).toEqual(['alt', 'href', 'openLinkInNewTab']);
});
