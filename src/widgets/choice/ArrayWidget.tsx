import type { ReactElement } from 'react';
import { isRecord } from '../../document/guards';
import type { FieldSchema, WidgetProps } from '../../registry/types/schema';
import { FormFieldWrapper } from '../form/FormFieldWrapper';
import { ReadOnlyWidget } from '../object/ReadOnlyWidget';
import { Chips } from '../parts/Chips';
import { MultiSelect } from './MultiSelect';
import { toOption } from './options';
import { TokenInput } from './TokenInput';

function List({ field, stores }: { field: WidgetProps; stores: 'token' | 'title' }): ReactElement {
  const { id, value, onChange } = field;
  const items: FieldSchema = isRecord(field.items) ? field.items : {};
  const entries = value ? [value].flat() : [];
  const chosen = entries.flatMap((entry) => toOption(entry) ?? []);
  if (chosen.length < entries.length) return <ReadOnlyWidget {...field} />;

  const choices = field.choices ?? items.choices;
  const vocabulary = field.vocabulary ?? items.vocabulary;
  const source = { ...field, choices, vocabulary };
  if (stores === 'token' && !field.creatable && (choices || vocabulary)) {
    return <MultiSelect field={source} chosen={chosen} />;
  }
  if (items.type && items.type !== 'string') return <ReadOnlyWidget {...field} />;

  const values = chosen.map((option) => option.value);
  const taken = chosen.map(({ token }) => token);
  return (
    <FormFieldWrapper {...field}>
      <TokenInput
        field={source}
        stores={stores}
        taken={taken}
        onAdd={(text) => !taken.includes(text) && onChange(id, [...values, text])}
      />
      <Chips
        labels={chosen.map(({ title }) => title)}
        isDisabled={field.isDisabled}
        onRemove={(index) =>
          onChange(
            id,
            values.filter((_, other) => other !== index),
          )
        }
      />
    </FormFieldWrapper>
  );
}

export function ArrayWidget(props: WidgetProps): ReactElement {
  return <List field={props} stores="token" />;
}

export function CheckboxGroupWidget(props: WidgetProps): ReactElement {
  return <List field={{ ...props, creatable: false }} stores="token" />;
}

/** Free keywords. It stores a suggestion's title, because Plone encodes the tokens of keywords. */
export function TokenWidget(props: WidgetProps): ReactElement {
  return <List field={props} stores="title" />;
}
