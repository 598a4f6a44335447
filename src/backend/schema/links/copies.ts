import { isRecord } from '../../../document/guards';
import type { ContentType, Fields } from '../ContentType';
import { parseUidLink } from './byUid';
import { objectsOf } from './objects';

export const TEASER_TEXTS = ['title', 'description', 'head_title'];
const ENTRY_TEXTS = [...TEASER_TEXTS, 'Title', 'Description', 'nav_title'];

/** Values that an editor's tools copied from the target of a link. They are as private as the target. */
export interface Copy {
  kind: 'teaser' | 'entry' | 'texts';
  url: string;
  holder: Fields;
  keys: string[];
  /** Tells the same holder in another version of the page. */
  place: string;
}

function teaserLink({ href }: Fields): string | undefined {
  const [first] = [href].flat();
  const url = isRecord(first) ? first['@id'] : first;
  return typeof url === 'string' && url ? url : undefined;
}

function isByUid(url: unknown): url is string {
  return typeof url === 'string' && parseUidLink(url) !== undefined;
}

/** Blocks such as sliders repeat the texts of a link list's entry beside the list. */
function repeatedTexts(holder: Fields, entry: Fields): string[] {
  const texts = ENTRY_TEXTS.map((key) => entry[key]).filter(
    (text) => text && typeof text === 'string',
  );
  return Object.keys(holder).filter((key) => !key.startsWith('@') && texts.includes(holder[key]));
}

export function placeOf(holder: Fields, block: string): string {
  return JSON.stringify([block, holder['@type'], holder['@id']]);
}

function copiesOn(holder: Fields, block: string): Copy[] {
  const copies: Copy[] = [];
  const add = (
    kind: Copy['kind'],
    url: string,
    keys: string[],
    place = placeOf(holder, block),
  ): void => {
    copies.push({ kind, url, holder, keys, place });
  };
  const { '@type': type, '@id': id, url } = holder;
  const teased = type === 'teaser' && teaserLink(holder);
  if (teased) add('teaser', teased, [...TEASER_TEXTS, 'searchableText', 'href']);
  if (isByUid(id))
    add(
      'entry',
      id,
      Object.keys(holder).filter((key) => key !== '@id'),
      block,
    );
  if (isByUid(url))
    add(
      'texts',
      url,
      type === 'image' ? ['alt', 'title', 'description', 'image_scales'] : ['image_scales'],
    );
  for (const value of Object.values(holder)) {
    for (const entry of Array.isArray(value) ? value : []) {
      if (isRecord(entry) && isByUid(entry['@id']))
        add('texts', entry['@id'], repeatedTexts(holder, entry));
    }
  }
  return copies;
}

export function copiesIn(type: ContentType, fields: Fields): Copy[] {
  return objectsOf(type, fields).flatMap(({ object, block }) => copiesOn(object, block));
}

export function removeCopies(copies: Copy[]): void {
  for (const { holder, keys } of copies) for (const key of keys) delete holder[key];
  for (const { holder, kind } of copies) {
    if (kind === 'teaser') holder.href = [];
    if (kind === 'entry') holder.title = '';
  }
}

/** What a search may find an item by. One index serves all readers, so it has no word of other items. */
export function withoutCopies(type: ContentType, fields: Fields): Fields {
  const internal = (of: Fields): Copy[] =>
    copiesIn(type, of).filter(({ url }) => isByUid(url) || /^\/(?!\/)/.test(url));
  if (internal(fields).length === 0) return fields;
  const own = structuredClone(fields);
  removeCopies(internal(own));
  return own;
}
