import type { FieldSchema } from '../../registry/types/schema';

function builder(base: FieldSchema): (title: string, more?: FieldSchema) => FieldSchema {
  return (title, more) => ({ title, description: '', ...base, ...more });
}

export const line = builder({ type: 'string', factory: 'Text line (String)', maxLength: 1024 });
export const text = builder({
  type: 'string',
  factory: 'Text',
  widget: 'textarea',
  maxLength: 10_000,
});
export const url = builder({ type: 'string', factory: 'URL', widget: 'url', maxLength: 4096 });
export const yesNo = builder({ type: 'boolean', factory: 'Yes/No', default: false });
export const dateTime = builder({ type: 'string', factory: 'Date/Time', widget: 'datetime' });
export const choice = builder({ type: 'string', factory: 'Choice' });
export const file = builder({ type: 'object', factory: 'File', widget: 'file' });
export const image = builder({ type: 'object', factory: 'Image', widget: 'file' });
export const jsonField = builder({ type: 'dict', factory: 'JSONField', widget: 'json' });
export const lines = builder({
  type: 'array',
  factory: 'Tuple',
  items: { type: 'string', maxLength: 255 },
  maxItems: 1000,
});
