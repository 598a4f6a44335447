import { flattenToAppURL, getBaseUrl, isInternalURL } from '../../document/appUrls';
import { isRecord } from '../../document/guards';
import type { PageState } from '../../reducers/page';
import type { BlockLoaderContext } from '../../registry/types/blocks';
import type { BlockData, Content } from '../../registry/types/content';
import { blockDataKey, loadBlocks } from '../../site/blocks/blockLoaders';
import { isOnShow } from './address';
import { linkOf } from './stored';

export type Problem = 'unavailable' | 'failed' | 'loop';

export type ShownPage =
  { path: string; content: Content; blockData: PageState['blockData'] } | { problem: Problem };

/** What the loaders of a shown page's blocks are told, beyond what all loaders are. */
interface Showing {
  /** The paths of the pages that this one is shown in. */
  around: string[];
  /** What its loaders gave before the query string last changed. */
  earlier?: PageState['blockData'];
  /** Shared by all pages within one tab, so that they cannot multiply. */
  budget: { fetches: number };
}

const MOST_DEPTH = 3;
const MOST_FETCHES = 10;
const UNAVAILABLE = [401, 403, 404, 410];

/** The path of the page that a tab shows. Undefined unless that is on this site. */
export function shownPath(data: BlockData): string | undefined {
  const url = linkOf(data)?.url;
  return isInternalURL(url) ? getBaseUrl(flattenToAppURL(url ?? '')) : undefined;
}

export const leadsInCircles = (around: string[], path: string): boolean =>
  around.includes(path) || around.length > MOST_DEPTH;

function showingOf({ store, location }: BlockLoaderContext): Showing {
  const { page } = store.getState();
  const earlier = page.location?.pathname === location.pathname ? page.blockData : undefined;
  return { around: [], earlier, budget: { fetches: MOST_FETCHES } };
}

/** Fetches the page of a tab once that is open, as the reader, and runs the loaders of its blocks. */
export async function loadShownPage(
  context: BlockLoaderContext & { showing?: Showing },
): Promise<ShownPage | undefined> {
  const { id, data, dispatch, location, showing = showingOf(context) } = context;
  const path = shownPath(data);
  if (path === undefined) return { problem: 'unavailable' };
  const around = [...showing.around, context.path];
  if (leadsInCircles(around, path)) return { problem: 'loop' };

  const last = showing.earlier?.[blockDataKey(context.path, id)]?.value as ShownPage | undefined;
  const known = last && 'content' in last && last.path === path ? last : undefined;
  if (!isOnShow(context.content, id, location.search)) return known;
  if (!known && --showing.budget.fetches < 0) return { problem: 'loop' };
  try {
    const request = { op: 'get' as const, path };
    const content = known?.content ?? (await dispatch<Content>({ type: 'REQUEST', request }));
    const inner = { ...context, path, showing: { ...showing, around, earlier: known?.blockData } };
    return { path, content, blockData: await loadBlocks(content, inner) };
  } catch (error) {
    const isRefused = isRecord(error) && UNAVAILABLE.includes(Number(error.status));
    return { problem: isRefused ? 'unavailable' : 'failed' };
  }
}
