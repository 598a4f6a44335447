import type { Schema } from 'quoin-cms';
import type { IntlShape } from 'react-intl';
import { rendererFor, textOf } from '../block/readBlock';
import type { StoredColumn } from '../block/types';
import { DATE_STYLES, MAX_DECIMALS } from '../cells/format';
import type { BuiltIn, CellRenderers } from '../cells/types';
import { schemaOf, translate } from './fields';
import type { Fields } from './fields';
import { messages } from './messages';

const SAMPLE_DATE = Date.UTC(2025, 11, 31);
// Each stands out on a light table and on a dark one.
const COLOURS = [
  ['#2e9367', messages.green],
  ['#3b82c4', messages.blue],
  ['#9469cf', messages.purple],
  ['#d9534a', messages.red],
  ['#c9750f', messages.orange],
  ['#7b8581', messages.grey],
] as const;

type Choices = Array<[string, string]>;

function builtInFields(intl: IntlShape, columns: Choices): Record<BuiltIn, Fields> {
  const t = intl.formatMessage;
  return {
    textTemplate: {
      textTemplate: { title: t(messages.textTemplate), description: t(messages.templateHelp, {}) },
    },
    progress: {
      color: {
        title: t(messages.color),
        widget: 'color_picker',
        colors: COLOURS.map(([name, label]) => ({ name, label: t(label) })),
        allowCustom: true,
      },
    },
    number: {
      decimals: { title: t(messages.decimals), type: 'integer', minimum: 0, maximum: MAX_DECIMALS },
    },
    date: {
      dateStyle: {
        title: t(messages.dateStyle),
        placeholder: t(messages.default),
        choices: DATE_STYLES.map((dateStyle) => [
          dateStyle,
          intl.formatDate(SAMPLE_DATE, { dateStyle, timeZone: 'UTC' }),
        ]),
      },
    },
    link: {
      linkColumn: {
        title: t(messages.linkColumn),
        placeholder: t(messages.thisColumn),
        choices: columns,
      },
      linkTemplate: { title: t(messages.linkTemplate), description: t(messages.linkHelp, {}) },
    },
  };
}

/** `names` are the file's columns, once they are known. */
export function columnsField(
  intl: IntlShape,
  names: string[] | undefined,
  renderers: CellRenderers,
): Fields[string] {
  const t = intl.formatMessage;
  const choices: Choices = (names ?? []).map((name) => [name, name]);
  const title = t(messages.column);
  const fields: Fields = {
    column: { title, placeholder: t(messages.choose), choices },
    title: { title: t(messages.title) },
    textAlign: { title: t(messages.align), widget: 'text_align' },
    renderer: {
      title: t(messages.renderer),
      placeholder: t(messages.asInFile),
      choices: Object.entries(renderers).map(([id, one]) => [id, translate(intl, one.title ?? id)]),
    },
  };

  function schemaExtender(schema: Schema, item: StoredColumn): Schema {
    const name = item.column;
    if (names && textOf(name) && !names.includes(name)) {
      const gone = [name, t(messages.gone, { name })] as const;
      schema.properties.column = { ...fields.column, choices: [gone, ...choices] };
    }
    const renderer = rendererFor(item, renderers);
    const own = renderer?.builtIn ? builtInFields(intl, choices)[renderer.builtIn] : {};
    Object.assign(schema.properties, own);
    schema.fieldsets[0]?.fields.push(...Object.keys(own));
    return renderer?.schemaExtender?.(schema, item, intl) ?? schema;
  }

  return {
    title: t(messages.columns),
    description: t(messages.allColumns),
    widget: 'object_list',
    schema: { ...schemaOf([{ id: 'default', title, fields }]), title },
    schemaExtender,
  };
}
