import type { IntlShape } from 'react-intl';
import type { BlocksConfig } from '../registry/types/blocks';
import type { BlockData } from '../registry/types/content';
import type { FormData, Schema } from '../registry/types/schema';
import { resolveBlockSchema } from './blockSchema';
import { isRecord } from './guards';
import { migrateBlock } from './migrate';

function mergeUnder<Data extends FormData>(data: Data, defaults: FormData): Data {
  let result = data;
  for (const [name, fallback] of Object.entries(defaults)) {
    const value = data[name];
    let merged = value;
    if (value === undefined) merged = fallback;
    else if (isRecord(value) && isRecord(fallback)) merged = mergeUnder(value, fallback);
    if (merged !== value) result = { ...result, [name]: merged };
  }
  return result;
}

function defaultsOf(schema: Schema, data: FormData, intl?: IntlShape): FormData {
  const defaults: FormData = {};
  for (const [name, field] of Object.entries(schema.properties ?? {})) {
    let value = field?.default;
    if (field?.widget === 'object' && field.schema) {
      const own = isRecord(data[name]) ? data[name] : {};
      const inner =
        typeof field.schema === 'function'
          ? intl && field.schema({ intl, data: own, formData: own })
          : field.schema;
      const innerDefaults = inner ? defaultsOf(inner, own, intl) : {};
      if (Object.keys(innerDefaults).length > 0) {
        value = isRecord(value) ? mergeUnder(value, innerDefaults) : innerDefaults;
      }
    }
    if (value !== undefined) defaults[name] = value;
  }
  return defaults;
}

/** Fills in what is absent. Data that lacks nothing is returned as it is. */
export function applySchemaDefaults<Data extends FormData>(options: {
  data: Data;
  schema: Schema | undefined;
  intl?: IntlShape;
}): Data {
  const { data, schema, intl } = options;
  return schema ? mergeUnder(data, defaultsOf(schema, data, intl)) : data;
}

/** Stored data as a block's components expect it: migrated, and with its defaults. */
export function applyBlockDefaults(options: {
  data: BlockData;
  intl: IntlShape;
  blocksConfig: BlocksConfig;
}): BlockData {
  const { intl, blocksConfig } = options;
  const block = blocksConfig[options.data['@type']];
  const data = migrateBlock(options.data, block);
  return applySchemaDefaults({ data, intl, schema: resolveBlockSchema(block, { data, intl }) });
}
