import { connectToProviderData } from 'quoin-datablocks/hocs';
import { defineBlock } from 'quoin-cms';

const Towns = connectToProviderData(({ data }) => ({
  provider_url: data.provider_url,
  pagination: { enabled: true, itemsPerPage: 2 },
}))(({ provider_data, pagination, updatePagination }) => (
  <>
    <p>{provider_data?.town?.join(', ')}</p>
    {pagination.activePage < pagination.lastPage && (
      <button onClick={() => updatePagination({ activePage: pagination.activePage + 1 })}>
        More
      </button>
    )}
  </>
));

export const towns = defineBlock({
  id: 'towns',
  title: 'Towns',
  view: Towns,
  loader: Towns.loader,
});
