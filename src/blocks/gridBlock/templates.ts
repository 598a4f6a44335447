import { defineMessage } from 'react-intl';
import type { IntlShape } from 'react-intl';
import { newId } from '../../document/newId';
import type { BlockHolder } from '../../registry/types/content';

/** A layout that a new grid can start from. */
export interface GridTemplate {
  id: string;
  title: string;
  /** The address of a picture. Without one, the cells are sketched. */
  image?: string;
  blocksData: BlockHolder;
}

/** Takes the type of the cells. Each call of the result gives new ids. */
export type GridTemplates = (type?: string) => (intl: IntlShape) => GridTemplate[];

const title = defineMessage({
  id: 'gridColumns',
  defaultMessage: '{count, plural, one {# column} other {# columns}}',
});

export const gridTemplates: GridTemplates =
  (type = 'empty') =>
  (intl) =>
    [1, 2, 3, 4].map((count) => {
      const items = Array.from({ length: count }, () => newId());
      const blocks = Object.fromEntries(items.map((id) => [id, { '@type': type }]));
      return {
        id: `columns-${count}`,
        title: intl.formatMessage(title, { count }),
        blocksData: { blocks, blocks_layout: { items } },
      };
    });
