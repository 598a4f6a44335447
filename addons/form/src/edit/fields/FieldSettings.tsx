import { useRef } from 'react';
import type { FocusEvent, ReactElement } from 'react';
import { useIntl } from 'react-intl';
import type { SchemaDefinition } from 'quoin-cms';
import { InlineForm } from 'quoin-cms/editor';
import { fieldType } from '../../model/fieldTypes';
import type { FormField, Stored } from '../../model/types';
import { changeField, changeType } from '../stored/fieldChanges';
import { fieldValues, withFieldValue } from '../stored/fieldValues';
import { tokenOf } from '../stored/references';
import { hasChoices } from '../stored/typeKeys';
import { translated } from '../translated';
import { ChoiceLines } from './ChoiceLines';
import { Conditions } from './Conditions';
import { basicSchema, furtherSchema } from './fieldSchema';
import { messages } from './messages';
import { spareChoices } from './newFields';

interface Props {
  data: Stored;
  field: FormField;
  fields: FormField[];
  /** Its label then takes the focus. */
  isNew: boolean;
  onChange: (data: Stored) => void;
}

export function FieldSettings({ data, field, fields, isNew, onChange }: Props): ReactElement {
  const intl = useIntl();
  const { settings, holds } = fieldType(field.type);
  const hasStandInLabel = useRef(isNew);

  function selectLabel({ target }: FocusEvent): void {
    if (hasStandInLabel.current && target instanceof HTMLInputElement) target.select();
    hasStandInLabel.current = false;
  }

  function change(name: string, value: unknown): void {
    onChange(
      name === 'fieldType'
        ? changeType(data, field, String(value), spareChoices(intl))
        : withFieldValue(data, field, name, value),
    );
  }

  const formOf = (schema: SchemaDefinition, focusIndex?: number): ReactElement => (
    <InlineForm
      schema={translated(schema, intl)}
      formData={fieldValues(data, field)}
      focusIndex={focusIndex}
      onChangeField={change}
    />
  );

  return (
    <div className="q-build-settings" onFocusCapture={selectLabel}>
      {formOf(basicSchema(field, intl), isNew ? 0 : undefined)}
      {hasChoices(field.type) && (
        <ChoiceLines choices={field.choices} onChange={(labels) => change('choices', labels)} />
      )}
      {settings && (
        <InlineForm
          key={field.type}
          schema={translated(settings, intl)}
          formData={field.stored}
          onChangeField={(name, value) => onChange(changeField(data, field, { [name]: value }))}
          onChangeFormData={(stored) => onChange(changeField(data, field, stored))}
        />
      )}
      <Conditions
        field={field}
        fields={fields}
        onChange={(conditions) => change('visibility_conditions', conditions)}
      />
      {holds !== 'nothing' && (
        <details>
          <summary>{intl.formatMessage(messages.more)}</summary>
          {formOf(furtherSchema(data, field))}
          <p className="q-build-note">
            {intl.formatMessage(messages.token, {
              token: <code key="token">{tokenOf(field)}</code>,
            })}
          </p>
        </details>
      )}
    </div>
  );
}
