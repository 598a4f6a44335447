import { isAbsoluteUrl } from '../../../document/urls';
import { listedItems, visibleItems } from '../../access/visibility';
import { isRoute } from '../../content/names';
import type { Context } from '../../core/context';
import type { ContentType, Fields } from '../../schema/ContentType';
import { parseUidLink } from '../../schema/links/byUid';
import { copiesIn } from '../../schema/links/copies';
import type { Copy } from '../../schema/links/copies';
import { linksOf } from '../../schema/links/findLinks';
import { parsePathLink, targetsByPath, targetsByUid } from './targets';
import type { Targets } from './targets';

interface Survey {
  targets: Targets;
  teasers: Copy[];
  /** As in a listing, a teaser shows nothing that has expired or is not yet effective. */
  teased: Targets;
  /** Copies from targets that are gone, or that this user may not see. */
  hidden: Copy[];
}

/** What the links in stored fields are to one user. */
export async function survey(context: Context, type: ContentType, fields: Fields): Promise<Survey> {
  const copies = copiesIn(type, fields);
  const teasers = copies.filter(({ kind }) => kind === 'teaser');
  const urls = teasers.map(({ url }) => url);
  const listed = listedItems(context);
  const targets = await targetsByUid(visibleItems(context), linksOf(type, fields));
  const teased = new Map([
    ...(await targetsByUid(listed, urls)),
    ...(await targetsByPath(context, listed, urls)),
  ]);
  // Another Plone site has `resolveuid` addresses too. One is ours if we have that UID.
  const absolute = copies.map(({ url }) => url).filter(isAbsoluteUrl);
  const ours = await targetsByUid(context.db.selectFrom('items'), absolute);
  const isInternal = (url: string): boolean => {
    if (isAbsoluteUrl(url)) return ours.has(url);
    const path = parsePathLink(context, url)?.path;
    return path === undefined ? !!parseUidLink(url) : !isRoute(path.split('/').at(-1) ?? '');
  };
  const hidden = copies.filter(
    ({ kind, url }) => isInternal(url) && !(kind === 'teaser' ? teased : targets).has(url),
  );
  return { targets, teasers, teased, hidden };
}
