import { useContext } from 'react';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { applyFieldRules } from '../../document/fieldRules/applyFieldRules';
import { innerSchema } from '../../document/fieldRules/scope';
import { isRecord } from '../../document/guards';
import type { WidgetProps } from '../../registry/types/schema';
import { Field } from '../form/Field';
import { visibleFieldsets } from '../form/fieldsets';
import { FormFieldWrapper } from '../form/FormFieldWrapper';
import { RuleMistakes } from '../form/RuleMistakes';
import { ScopeContext } from '../form/useRuledForm';
import { ReadOnlyWidget } from './ReadOnlyWidget';

export function ObjectWidget(props: WidgetProps & { itemIndex?: number }): ReactElement {
  const { id, block, formData, onChange } = props;
  const intl = useIntl();
  const outer = useContext(ScopeContext);
  const value = props.value || {};
  const unruled = isRecord(value) && innerSchema(props, value, intl);
  if (!unruled) return <ReadOnlyWidget {...props} />;
  const place = { data: value, index: props.itemIndex, parent: () => outer };
  const { schema, mistakes } = applyFieldRules({ ...place, schema: unruled }, intl);
  const fieldsets = visibleFieldsets(schema);

  return (
    <FormFieldWrapper {...props} className="q-object">
      <RuleMistakes mistakes={mistakes} />
      <ScopeContext.Provider value={{ ...place, schema }}>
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
      </ScopeContext.Provider>
    </FormFieldWrapper>
  );
}
