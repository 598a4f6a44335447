import type { ReactElement } from 'react';
import type { BlockData, ItemSummary } from '../../registry/types/content';
import type { FieldSchema, Fieldset, FormData, Schema } from '../../registry/types/schema';
import { Field } from './Field';
import type { FieldErrors } from './fieldsets';

export interface FormProps {
  schema: Schema;
  formData: FormData;
  errors?: FieldErrors;
  /** An image's field also tells the `item` that its address leads to. */
  onChangeField: (id: string, value: unknown, item?: ItemSummary) => void;
  /** The block's id, when the form edits a block. */
  block?: string;
  onChangeBlock?: (id: string, data: BlockData) => void;
  isDisabled?: boolean;
}

interface FieldListProps extends FormProps {
  fieldset: Fieldset;
  focusIndex?: number;
}

export function FieldList(props: FieldListProps): ReactElement {
  const { schema, formData, errors, fieldset, block, onChangeField, onChangeBlock } = props;
  // JSON drops `undefined`, and the backend clears a field of content only when it is sent null.
  const onChange = (id: string, value: unknown, ...item: [ItemSummary?]): void =>
    onChangeField(id, value === undefined && !block ? null : value, ...item);
  // Such as `styles`, which would repeat the heading of its fieldset.
  const isWholeFieldset = (field: FieldSchema | undefined): boolean =>
    fieldset.id !== 'default' &&
    fieldset.fields.length === 1 &&
    field?.widget === 'object' &&
    field.title === fieldset.title;
  return (
    <>
      {fieldset.fields.map((name, index) => (
        <Field
          isDisabled={props.isDisabled}
          {...schema.properties[name]}
          {...(isWholeFieldset(schema.properties[name]) && { title: undefined })}
          key={name}
          id={name}
          value={formData[name]}
          required={schema.required?.includes(name)}
          error={errors?.[name] ?? []}
          focus={index === props.focusIndex}
          fieldSet={fieldset.id}
          block={block}
          formData={formData}
          onChange={onChange}
          onChangeBlock={onChangeBlock}
        />
      ))}
    </>
  );
}
