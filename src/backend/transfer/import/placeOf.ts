import { unescape } from 'node:querystring';
import type { Json } from '../../core/Feature';
import { LIMITS } from '../../core/limits';
import { SITE_TYPE } from '../../schema/coreTypes';
import { textOf } from '../format/values';
import { TransferError } from '../TransferError';

// A UID becomes a folder's name in an export.
const UID = /^[\w-]{1,200}$/;
const UNREACHABLE_NAME = /^(\.{0,2}$|@|\+\+)|[\p{Cc}\\]/u;

/** Where an item goes, once the three keys that every item needs have been checked. */
export function placeOf(data: Json, file: string): string {
  const refuse = (fault: string): never => {
    throw new TransferError(`${file}: ${fault}.`);
  };
  for (const name of ['@id', '@type', 'UID']) {
    if (!textOf(data[name]).trim()) refuse(`"${name}" is missing, or is not text`);
  }
  if (!UID.test(textOf(data.UID))) refuse('a UID has up to 200 letters, digits, - and _');
  if (data['@type'] === SITE_TYPE) return '';

  const path = unescape(textOf(data['@id']));
  const [start, ...names] = path.split('/');
  if (start !== '' || names.some((name) => UNREACHABLE_NAME.test(name))) {
    refuse(`"@id" must be a path such as /news/launch, but is "${path}"`);
  }
  if (names.length > LIMITS.treeDepth) {
    refuse(`items may be nested at most ${LIMITS.treeDepth} levels deep`);
  }
  return path;
}
