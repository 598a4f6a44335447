import cx from 'classnames';
import { defineMessage } from 'react-intl';
import { isRecord } from '../../document/guards';
import { defineBlock } from '../../registry/defineBlock';
import type { BlockData, ItemSummary } from '../../registry/types/content';
import { ItemCard } from '../../site/ItemCard';

export const listingBlock = defineBlock({
  id: 'listing',
  title: defineMessage({ id: 'Listing', defaultMessage: 'Listing' }),
  restricted: true,
  async loader({ data, dispatch, path, id, content }): Promise<ItemSummary[]> {
    const { querystring } = data as BlockData;
    if (
      !isRecord(querystring) ||
      !Array.isArray(querystring.query) ||
      querystring.query.length === 0
    ) {
      return content.items ?? [];
    }
    const request = {
      op: 'post',
      path: `${path}/@querystring-search`,
      data: querystring,
      readOnly: true,
    } as const;
    return (
      await dispatch<{ items: ItemSummary[] }>({
        type: 'GET_QUERYSTRING_RESULTS',
        subrequest: id,
        request,
      })
    ).items;
  },
  view: ({ loaded, className, style, isEditMode }) => (
    <div className={cx('block listing', className)} style={style}>
      {loaded?.map((item) => (
        <ItemCard key={item['@id']} item={item} isEditMode={isEditMode} />
      ))}
    </div>
  ),
});
