import type { Json } from '../../core/Feature';
import { typeOf } from '../../schema/ContentType';
import { parseUidLink } from '../../schema/links/byUid';
import { linksOf } from '../../schema/links/findLinks';
import { textOf } from '../format/values';
import type { ImportContext } from './ImportContext';
import { stagedPath } from './staging';

/** Lists the items with links that may not work. The links themselves stay as they are. */
export async function noteLinks(
  { db, site, notes }: ImportContext,
  path: string,
  data: Json,
  sitePath?: string,
): Promise<void> {
  const faults = new Set<string>();
  for (const url of new Set(linksOf(typeOf(site.types, { type: textOf(data['@type']) }), data))) {
    const uid = parseUidLink(url)?.uid;
    if (uid) {
      if ((await stagedPath(db, uid)) === undefined)
        faults.add('Links to items that are not in the export');
    } else if (sitePath && url.replace(/^https?:\/\/[^/]+/, '').startsWith(`${sitePath}/`)) {
      faults.add(`Links by an address in ${sitePath}/ and not by UID`);
    }
  }
  for (const fault of faults) notes.add('check', fault, path);
}
