import { defineBlock, searchContent } from 'quoin-cms';

export const pageCount = defineBlock({
  id: 'pageCount',
  title: 'Page count',
  async loader({ dispatch, path, id }) {
    const search = searchContent(path, { portal_type: 'Document' }, id);
    const { items_total } = await dispatch<{ items_total: number }>(search);
    return { total: items_total };
  },
  view: ({ loaded }) => <p>Pages here: {loaded?.total ?? '…'}</p>,
});
