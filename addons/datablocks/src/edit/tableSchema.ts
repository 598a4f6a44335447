import type { Schema } from 'quoin-cms';
import type { Fields } from '../stored';
import { tableTemplates, templateOf } from '../table/templates';
import {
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

const FLAG = { type: 'boolean' };

const columnSchema = (context: SchemaContext, item: Fields): Schema =>
  schemaOf(say(context, 'column'), {
    column: columnField(context, 'column'),
    title: field(context, 'title'),
    textAlign: field(context, 'align', { widget: 'text_align' }),
    specifier: specifierField(context),
    textTemplate: templateField(context),
    placeholder: field(context, 'emptyCell'),
    render_as: choice(context, 'emphasis', { span: 'text', strong: 'bold', em: 'italic' }),
    component: choice(context, 'component', { text: 'text', link: 'link' }),
    ...(item.component === 'link' && {
      column_link: columnField(context, 'linkColumn'),
      linkTemplate: field(context, 'linkTemplate', {}, 'templateHelp'),
      target: choice(context, 'target', { _self: 'sameTab', _blank: 'newTab' }),
      external: field(context, 'external', FLAG),
    }),
  });

export function tableSchema(context: SchemaContext): Schema {
  const { intl, data } = context;
  const choices = titledChoices(context, tableTemplates());
  const schema = schemaOf(
    '',
    {
      provider_url: providerField(context),
      columns: field(
        context,
        'columns',
        {
          widget: 'object_list',
          schema: columnSchema(context, {}),
          schemaExtender: (_: Schema, item: Fields) => columnSchema(context, item),
        },
        'columnsHelp',
      ),
      has_pagination: field(context, 'paged', FLAG),
      max_count: field(context, 'rows', { type: 'integer', placeholder: '5' }, 'rowsHelp'),
    },
    textsGroup(context),
    [
      say(context, 'look'),
      {
        template: field(context, 'template', { choices, noValueOption: false }),
        show_header: field(context, 'header', FLAG),
        underline: field(context, 'underline', FLAG),
        celled: field(context, 'celled', FLAG),
        striped: field(context, 'striped', FLAG),
        bordered: field(context, 'bordered', FLAG),
        compact_table: field(context, 'compact', FLAG),
      },
    ],
    filtersGroup(context),
  );
  return templateOf(data).schemaEnhancer?.({ schema, intl, formData: data }) ?? schema;
}
