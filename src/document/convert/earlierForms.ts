import type { BlockData } from '../../registry/types/content';
import { isRecord } from '../guards';
import { describeType } from './blockTypes';
import type { ConversionContext } from './blockTypes';
import { fieldsUsedBy } from './leftovers';

export type Fields = Record<string, unknown>;

/** By type, the fields that a block had when it stopped being of that type. */
export function earlierForms({ _converted }: BlockData): Record<string, Fields> {
  const entries = Object.entries(isRecord(_converted) ? _converted : {});
  return Object.fromEntries(
    entries.filter((entry): entry is [string, Fields] => isRecord(entry[1])),
  );
}

export function pickFields(data: Fields, keeps: (name: string) => boolean): Fields {
  return Object.fromEntries(Object.entries(data).filter(([name]) => keeps(name)));
}

/** The block without what only its earlier types used. */
export function forgetEarlierForms(data: BlockData, context: ConversionContext): BlockData {
  const used = fieldsUsedBy(describeType(data, context), data);
  const theirs = ['_converted', ...Object.values(earlierForms(data)).flatMap(Object.keys)];
  return pickFields(data, (name) => used.includes(name) || !theirs.includes(name)) as BlockData;
}
