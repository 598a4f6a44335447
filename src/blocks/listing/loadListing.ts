import { getQueryStringResults, resetQueryStringResults } from '../../actions/querystring';
import { flattenToAppURL, getBaseUrl } from '../../document/appUrls';
import { criteriaOf, OPERATION } from '../../document/querystring/criteria';
import { ownPageParameter, pageParameter } from '../../document/querystring/pageParameter';
import { pageIn } from '../../document/querystring/paging';
import { batchOf, isDescending } from '../../document/querystring/requestBody';
import type { Querystring } from '../../document/querystring/types';
import { errorMessage } from '../../middleware/errors';
import type { BlockLoaderContext, BlockVariation } from '../../registry/types/blocks';
import type { Content, ItemSummary } from '../../registry/types/content';
import { isMissingCode } from '../../site/missingCode';
import { itemFieldsOf, keepFields, requestOptionsFor } from './itemFields';
import { listingData } from './listingData';
import { listingVariation } from './variation';

interface Batch {
  items: ItemSummary[];
  total: number;
}

interface Results extends Batch {
  page: number;
  pages: number;
  /** The URL parameter that holds `page`. */
  parameter: string;
  /** The variation whose fields the items have. */
  variation?: string;
}

export type LoadedListing = Results | { error: string };

/** What a listing without criteria shows: the page's own items, or all below it of some types. */
function ownItemsQuery(stored: Querystring, variation: BlockVariation | undefined): Querystring {
  const types = variation?.defaultTypes;
  const here = { i: 'path', o: `${OPERATION}string.relativePath`, v: types ? '.::-1' : '.::1' };
  return {
    ...stored,
    query: [here, { i: 'portal_type', o: `${OPERATION}selection.any`, v: types }],
    sort_on: stored.sort_on || 'getObjPositionInParent',
  };
}

/** The items that came with the page, if they are all that is needed. */
function itemsAtHand(content: Content, fields: string[] | undefined): ItemSummary[] | undefined {
  // A page that is being added has no address yet, and nothing in it.
  if (!content['@id']) return [];
  const { items, items_total: total } = content;
  if (!fields || !Array.isArray(items) || items.length !== total) return undefined;
  return items.every((item) => fields.every((name) => name in item)) ? items : undefined;
}

async function loadResults(context: BlockLoaderContext): Promise<Results> {
  const { id, path, content, location, dispatch, blocksConfig } = context;
  const { querystring: stored = {}, variation: variationId } = listingData(context.data);
  const variation = listingVariation(blocksConfig, variationId);
  const fields = itemFieldsOf(variation);
  const { size, offset, limit } = batchOf(stored);
  const hasCriteria = criteriaOf(stored.query).length > 0;
  const querystring = hasCriteria ? stored : ownItemsQuery(stored, variation);
  const isAsStored = !stored.sort_on && !isDescending(stored) && !variation?.defaultTypes;
  const atHand = hasCriteria ? undefined : itemsAtHand(content, isAsStored ? fields : undefined);
  const key = content.UID ? `${content.UID}-${id}` : id;

  async function batch(page: number): Promise<Batch> {
    const start = (page - 1) * size;
    const options = { ...querystring, ...requestOptionsFor(variation) };
    const reply = atHand
      ? { items: atHand.slice(offset + start), items_total: atHand.length }
      : await dispatch<{ items: ItemSummary[]; items_total: number }>(
          getQueryStringResults(path, options, key, page),
        ).finally(() => {
          // Only a template that does not name its fields may be reading Volto's copy in the store.
          if (fields) dispatch(resetQueryStringResults(key));
        });
    const total = Math.max(0, Math.min(reply.items_total - offset, limit || Infinity));
    const items = reply.items
      .slice(0, Math.max(0, Math.min(size, total - start)))
      .map((item) => keepFields({ ...item, '@id': flattenToAppURL(item['@id']) || '/' }, fields));
    return { items, total };
  }

  // Another page's listing, shown in a tab, must not take the parameter of this page's own.
  const isGuest = path !== getBaseUrl(location.pathname);
  const parameter = isGuest ? ownPageParameter(id) : pageParameter(content, id);
  const wanted = pageIn(location.search, parameter);
  const code = __SERVER__ ? undefined : (variation?.template as { load?: () => unknown })?.load?.();
  const [first] = await Promise.all([batch(wanted), code]);
  const pages = Math.max(1, Math.ceil(first.total / size));
  const page = Math.min(wanted, pages);
  const shown = page < wanted && first.total > 0 ? await batch(page) : first;
  return { ...shown, page, pages, parameter, variation: variation?.id };
}

/** One page of a listing's results. Past the end it gives the last page. */
export function loadListing(context: BlockLoaderContext): Promise<LoadedListing> {
  return loadResults(context).catch((cause: unknown) => {
    if (isMissingCode(cause)) throw cause;
    const error = errorMessage(cause) ?? '';
    if (__SERVER__) console.error(`A listing failed on ${context.path || '/'}: ${error}`);
    return { error };
  });
}
