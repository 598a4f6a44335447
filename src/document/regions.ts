import type { IntlShape } from 'react-intl';
import type { BlockConfig } from '../registry/types/blocks';
import type { BlockData } from '../registry/types/content';
import type { FieldSchema } from '../registry/types/schema';
import { resolveBlockSchema } from './blockSchema';

/** The type of an unfilled cell. */
export const EMPTY = 'empty';

export interface RegionRules {
  allowedBlocks?: string[];
  maxLength?: number;
  defaultBlockType?: string;
}

/** The fields of a block's schema that are regions, by name and in the schema's order. */
export function regionFields(
  block: BlockConfig | undefined,
  data: BlockData,
  intl: IntlShape,
): Map<string, FieldSchema> {
  try {
    const fields = Object.entries(resolveBlockSchema(block, { data, intl })?.properties ?? {});
    return new Map(fields.filter(([, field]) => field?.widget === 'blocks_layout'));
  } catch {
    // An add-on's schema may need props that only its edit component has.
    return new Map();
  }
}

const isTypeList = (value: unknown): value is string[] => Array.isArray(value) && value.length > 0;
const isCount = (value: unknown): value is number => typeof value === 'number' && value > 0;
const isType = (value: unknown): value is string => typeof value === 'string' && value !== '';

/** Each rule comes from the first of the sources that has a usable value for it. */
export function regionRules(...sources: Array<Record<string, unknown> | undefined>): RegionRules {
  const values = (rule: keyof RegionRules): unknown[] => sources.map((source) => source?.[rule]);
  return {
    allowedBlocks: values('allowedBlocks').find(isTypeList),
    maxLength: values('maxLength').find(isCount),
    defaultBlockType: values('defaultBlockType').find(isType),
  };
}

/** What a region holds when there is nothing else in it. */
export function fillerType({ allowedBlocks, defaultBlockType }: RegionRules): string {
  if (defaultBlockType && (allowedBlocks?.includes(defaultBlockType) ?? true))
    return defaultBlockType;
  return (allowedBlocks?.length === 1 && allowedBlocks[0]) || EMPTY;
}
