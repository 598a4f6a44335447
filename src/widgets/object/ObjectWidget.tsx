import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { isRecord } from '../../document/guards';
import type { WidgetProps } from '../../registry/types/schema';
import { Field } from '../form/Field';
import { visibleFieldsets } from '../form/fieldsets';
import { FormFieldWrapper } from '../form/FormFieldWrapper';
import { ReadOnlyWidget } from './ReadOnlyWidget';

export function ObjectWidget(props: WidgetProps): ReactElement {
  const { id, block, formData, onChange } = props;
  const intl = useIntl();
  const value = props.value || {};
  if (!props.schema || !isRecord(value)) return <ReadOnlyWidget {...props} />;
  const schema =
    typeof props.schema === 'function'
      ? props.schema({ intl, data: value, formData: value })
      : props.schema;
  const fieldsets = visibleFieldsets(schema);

  return (
    <FormFieldWrapper {...props} className="q-object">
      {fieldsets.map((fieldset) => (
        <div key={fieldset.id} className="q-object-fields">
          {fieldsets.length > 1 && <p className="q-object-heading">{fieldset.title}</p>}
          {fieldset.fields.map((name, index) => (
            <Field
              isDisabled={props.isDisabled}
              {...schema.properties[name]}
              key={name}
              id={`${name}-${index}-${id}`}
              value={value[name]}
              required={schema.required?.includes(name)}
              error={[]}
              focus={props.focus && index === 0 && fieldset === fieldsets[0]}
              fieldSet={fieldset.id}
              block={block}
              formData={formData}
              objectValue={value}
              onChange={(_, next) => onChange(id, { ...value, [name]: next })}
            />
          ))}
        </div>
      ))}
    </FormFieldWrapper>
  );
}
