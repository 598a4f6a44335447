import type { FieldSchema } from '../../registry/types/schema';

type Builder = (title: string, more?: FieldSchema) => FieldSchema;

function builder(base: FieldSchema): Builder {
  return (title, more) => ({ title, description: '', ...base, ...more });
}

/** Names one of Plone's vocabularies. A schema on its way to a client gets the full address. */
export function vocabulary(name: string): Required<Pick<FieldSchema, 'vocabulary'>> {
  return { vocabulary: { '@id': `plone.app.vocabularies.${name}` } };
}

const short = { type: 'string', factory: 'Text line (String)', maxLength: 1024 };
const relation = { type: 'string', factory: 'Relation Choice', ...vocabulary('Catalog') };

/** The kinds of field. Each takes a title, then any JSON Schema keywords and form options. */
export const field = {
  line: builder(short),
  text: builder({ type: 'string', factory: 'Text', widget: 'textarea', maxLength: 10_000 }),
  richText: builder({ type: 'string', factory: 'Rich Text', widget: 'richtext' }),
  url: builder({ type: 'string', factory: 'URL', widget: 'url', maxLength: 4096 }),
  email: builder({ ...short, factory: 'Email', widget: 'email' }),
  integer: builder({ type: 'integer', factory: 'Integer' }),
  number: builder({ type: 'number', factory: 'Floating-point number' }),
  yesNo: builder({ type: 'boolean', factory: 'Yes/No', default: false }),
  date: builder({ type: 'string', factory: 'Date', widget: 'date' }),
  dateTime: builder({ type: 'string', factory: 'Date/Time', widget: 'datetime' }),
  choice: builder({ type: 'string', factory: 'Choice' }),
  multipleChoice: builder({ type: 'array', factory: 'Multiple Choice', uniqueItems: true }),
  lines: builder({
    type: 'array',
    factory: 'Tuple',
    items: { type: 'string', maxLength: 255 },
    maxItems: 1000,
  }),
  file: builder({ type: 'object', factory: 'File', widget: 'file' }),
  image: builder({ type: 'object', factory: 'Image', widget: 'file' }),
  json: builder({ type: 'dict', factory: 'JSONField', widget: 'json' }),
  relation: builder({
    ...relation,
    widgetOptions: {
      frontendOptions: {
        widget: 'object_browser',
        widgetProps: { mode: 'link', return: 'single' },
      },
    },
  }),
  relations: builder({
    type: 'array',
    factory: 'Relation List',
    items: relation,
    maxItems: 200,
    widgetOptions: vocabulary('Catalog'),
  }),
};
