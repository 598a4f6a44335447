import type { BlockVariation, Schema } from 'quoin-cms';
import type { IntlShape } from 'react-intl';
import { ANY_OF } from '../provider/buildRequest';
import type { ProviderData } from '../provider/types';
import type { Fields } from '../stored';
import { messages } from './messages';

type Properties = Schema['properties'];
type Field = Properties[string];
type Word = keyof typeof messages;

export interface SchemaContext {
  intl: IntlShape;
  data: Fields;
  columns: ProviderData['columns'];
  /** For a dot table, the names of its rows. */
  rowNames: string[];
}

const OPERATORS = ['nin', 'eq', 'ne', 'gt', 'gte', 'lt', 'lte', 'like', 'not_like'] as const;
const OPERATION = 'eea.api.dataconnector.queryparser._';

export const say = ({ intl }: SchemaContext, word: Word): string =>
  intl.formatMessage(messages[word], { mark: '{}' });

export const field = (context: SchemaContext, title: Word, more?: Field, help?: Word): Field => ({
  title: say(context, title),
  description: help && say(context, help),
  ...more,
});

/** The first choice counts while none is stored. */
export function choice(context: SchemaContext, title: Word, words: Record<string, Word>): Field {
  const choices = Object.entries(words).map(
    ([value, word]) => [value, say(context, word)] as const,
  );
  return field(context, title, { choices, noValueOption: false, default: choices[0]?.[0] });
}

export const titledChoices = (
  { intl }: SchemaContext,
  items: Record<string, { title: BlockVariation['title'] }>,
): Field['choices'] =>
  Object.entries(items).map(([id, { title = id }]) => [
    id,
    typeof title === 'string' ? title : intl.formatMessage(title),
  ]);

/** While the provider tells no columns, as when it lacks a required parameter, a name can be typed. */
export function columnField(context: SchemaContext, title: Word, onlyNumbers = false): Field {
  const { columns } = context;
  const numbers = columns.filter(({ type }) => type === 'number');
  const offered = onlyNumbers && numbers.length > 0 ? numbers : columns;
  const choices = offered.map(({ name }) => [name, name] as const);
  return field(context, title, choices.length > 0 ? { choices } : {});
}

/** The first group is open, and has no title. */
export function schemaOf(
  title: string,
  main: Properties,
  ...more: Array<[string, Properties]>
): Schema {
  const groups: Array<[string, Properties]> = [['', main], ...more];
  return {
    title,
    fieldsets: groups.map(([name, properties], index) => ({
      id: index ? `group-${index}` : 'default',
      title: name,
      fields: Object.keys(properties),
    })),
    properties: Object.fromEntries(groups.flatMap(([, properties]) => Object.entries(properties))),
    required: [],
  };
}

export const providerField = (context: SchemaContext): Field =>
  field(context, 'provider', { widget: 'internal_url' }, 'providerHelp');

export const specifierField = (context: SchemaContext): Field =>
  field(context, 'specifier', {}, 'specifierHelp');

export const templateField = (context: SchemaContext): Field =>
  field(context, 'textTemplate', {}, 'templateHelp');

export const aggregateField = (context: SchemaContext): Field =>
  choice(context, 'aggregate', {
    sum: 'sum',
    mean: 'mean',
    min: 'min',
    max: 'max',
    count: 'count',
  });

export function textsGroup(context: SchemaContext): [string, Properties] {
  const widget = typeof context.data.description === 'string' ? 'textarea' : 'slate';
  return [
    say(context, 'texts'),
    {
      title: field(context, 'title'),
      description: field(context, 'description', { widget }),
      placeholder: field(context, 'placeholder'),
    },
  ];
}

function conditionSchema(context: SchemaContext, { o, v }: Fields): Schema {
  const operations = OPERATORS.map((name): [string, Word] => [OPERATION + name, name]);
  const isList = v === undefined ? o === ANY_OF || o === `${OPERATION}nin` : Array.isArray(v);
  return schemaOf(say(context, 'condition'), {
    i: columnField(context, 'column'),
    o: choice(context, 'operator', { [ANY_OF]: 'in', ...Object.fromEntries(operations) }),
    v: field(context, 'value', isList ? { widget: 'token' } : {}),
  });
}

export const filtersGroup = (context: SchemaContext): [string, Properties] => [
  say(context, 'filters'),
  {
    data_query: field(context, 'conditions', {
      widget: 'object_list',
      schema: conditionSchema(context, {}),
      schemaExtender: (_: Schema, item: Fields) => conditionSchema(context, item),
    }),
    has_data_query_by_provider: field(context, 'byProvider', { type: 'boolean' }),
    has_data_query_by_context: field(context, 'byContext', { type: 'boolean' }),
    allowedParams: field(context, 'allowedParams', { widget: 'token' }, 'allowedHelp'),
  },
];
