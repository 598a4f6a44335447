import { getContent } from '../../actions';
import { flattenToAppURL, toPublicURL } from '../../document/appUrls';
import { isAbsoluteUrl, isRoutable, isSafeUrl } from '../../document/urls';
import { valueAt } from '../../document/walk';
import type { Content } from '../../registry/types/content';
import type { LoaderContext } from '../../registry/types/routes';

const LONGEST_CHAIN = 5;

/** Where a Link leads: a path on this site or an address elsewhere. Undefined if it is unusable. */
export function linkTarget({ remoteUrl, '@id': id }: Content): string | undefined {
  if (typeof remoteUrl !== 'string' || !remoteUrl.trim() || !isSafeUrl(remoteUrl)) return undefined;
  try {
    const target = flattenToAppURL(new URL(remoteUrl, toPublicURL(id)).href) || '/';
    return isAbsoluteUrl(target) || isRoutable(target) ? target : undefined;
  } catch {
    return undefined;
  }
}

/** Mail and phone addresses open no page, so they are shown and not followed. */
export const isWebTarget = (target: string): boolean => /^(\/|https?:)/.test(target);

export function mayEdit(content: Content): boolean {
  const actions = valueAt(content, ['@components', 'actions', 'object']);
  return Array.isArray(actions) && actions.some((action) => action?.id === 'edit');
}

/** Links that lead to each other would send a browser round for ever. */
async function endsSomewhere(first: string, { dispatch }: LoaderContext): Promise<boolean> {
  let target: string | undefined = first;
  for (let hops = 0; hops < LONGEST_CHAIN; hops += 1) {
    if (!target || isAbsoluteUrl(target) || target.includes('/@')) return true;
    const { request } = getContent(target.replace(/[?#].*/s, ''));
    const next: Content | undefined = await dispatch<Content>({
      type: 'GET_LINK_TARGET',
      request,
    }).catch(() => undefined);
    target = next?.layout === 'link_redirect_view' ? linkTarget(next) : undefined;
  }
  return !target;
}

/** Sends on whoever cannot edit the Link. */
export async function redirectVisitors(content: Content, context: LoaderContext): Promise<void> {
  const url = linkTarget(content);
  if (!url || !isWebTarget(url) || mayEdit(content)) return;
  if (await endsSomewhere(url, context))
    throw Object.assign(new Error(`This link leads to ${url}.`), { status: 301, url });
}
