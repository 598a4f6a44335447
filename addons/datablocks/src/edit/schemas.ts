import type { Schema } from 'quoin-cms';
import { kindOf } from '../chart/chartData';
import { customTypeOf, customTypes } from '../custom/customTypes';
import { DEFAULT_DOTS, MAX_DOTS } from '../dotted/dots';
import {
  aggregateField,
  choice,
  columnField,
  field,
  filtersGroup,
  providerField,
  say,
  schemaOf,
  specifierField,
  templateField,
  textsGroup,
  titledChoices,
} from './fields';
import type { SchemaContext } from './fields';
import { tableSchema } from './tableSchema';

function chartSchema(context: SchemaContext): Schema {
  const isPie = kindOf(context.data) === 'pie';
  return schemaOf(
    '',
    {
      provider_url: providerField(context),
      chart_type: choice(context, 'chartType', { bar: 'bars', line: 'lines', pie: 'pie' }),
      label_column: columnField(context, 'labels'),
      value_columns: {
        ...columnField(context, 'values', context.data.aggregate !== 'count'),
        type: 'array',
        description: isPie ? say(context, 'pieHelp') : undefined,
      },
      ...(!isPie && { series_column: columnField(context, 'series') }),
      aggregate: aggregateField(context),
    },
    textsGroup(context),
    [say(context, 'look'), { unit: field(context, 'unit'), specifier: specifierField(context) }],
    filtersGroup(context),
  );
}

const filterSchema = (context: SchemaContext): Schema =>
  schemaOf('', {
    provider_url: providerField(context),
    select_field: columnField(context, 'column'),
    title: field(context, 'label'),
    placeholder: field(context, 'allLabel'),
    align: field(context, 'align', { widget: 'align' }),
    options: field(
      context,
      'options',
      {
        widget: 'object_list',
        schema: schemaOf(say(context, 'option'), {
          value: field(context, 'value'),
          label: field(context, 'label'),
        }),
      },
      'optionsHelp',
    ),
  });

function dottedSchema(context: SchemaContext): Schema {
  const colours = context.rowNames.map((name) => [name, { title: name, widget: 'color_picker' }]);
  const limits = { minimum: 1, maximum: MAX_DOTS, placeholder: String(DEFAULT_DOTS) };
  return schemaOf(
    '',
    {
      provider_url: providerField(context),
      row_data: columnField(context, 'rows'),
      column_data: columnField(context, 'columns'),
      size_data: columnField(context, 'values', true),
    },
    textsGroup(context),
    [
      say(context, 'look'),
      {
        max_dot_count: field(context, 'maxDots', { type: 'integer', ...limits }),
        specifier: specifierField(context),
        text_template: templateField(context),
        ...(colours.length > 0 && {
          row_colors: field(context, 'colours', {
            widget: 'object',
            schema: schemaOf('', Object.fromEntries(colours)),
          }),
        }),
      },
    ],
    filtersGroup(context),
  );
}

const figureFields = (context: SchemaContext): Schema['properties'] => ({
  column: columnField(context, 'column', context.data.aggregate !== 'count'),
  aggregate: aggregateField(context),
  label: field(context, 'label'),
  specifier: specifierField(context),
  textTemplate: templateField(context),
});

function customSchema(context: SchemaContext): Schema {
  const { intl, data } = context;
  const given = customTypeOf(data)?.schema;
  const columns = context.columns.map(({ name }) => name);
  const own = typeof given === 'function' ? given({ intl, data, columns }) : given;
  const sources = schemaOf(say(context, 'source'), {
    source: field(context, 'source'),
    source_link: field(context, 'link', { widget: 'url' }),
  });
  const schema = schemaOf(
    '',
    {
      type: field(context, 'type', { choices: titledChoices(context, customTypes()) }),
      provider_url: providerField(context),
      ...(data.type === 'keyFigure' && !own && figureFields(context)),
    },
    [
      say(context, 'texts'),
      {
        placeholder: field(context, 'placeholder'),
        sources: field(context, 'sources', { widget: 'object_list', schema: sources }),
      },
    ],
    filtersGroup(context),
  );
  if (!own) return schema;
  const [first, ...more] = own.fieldsets.map((fieldset) => ({
    ...fieldset,
    fields: fieldset.fields.filter((name) => !Object.hasOwn(schema.properties, name)),
  }));
  schema.fieldsets[0]?.fields.push(...(first?.fields ?? []));
  schema.fieldsets.splice(1, 0, ...more);
  return {
    ...own,
    fieldsets: schema.fieldsets,
    properties: { ...own.properties, ...schema.properties },
  };
}

export const SCHEMAS: Record<string, (context: SchemaContext) => Schema> = {
  simpleDataConnectedTable: tableSchema,
  dataChart: chartSchema,
  dataqueryfilter: filterSchema,
  dottedTableChart: dottedSchema,
  custom_connected_block: customSchema,
};
