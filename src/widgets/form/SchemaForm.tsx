import type { ReactElement } from 'react';
import { Form } from 'semantic-ui-react';
import { CollapsibleFieldset } from './CollapsibleFieldset';
import { FieldList } from './FieldList';
import type { FormProps } from './FieldList';
import { visibleFieldsets } from './fieldsets';
import { FormErrors } from './FormErrors';
import { RuleMistakes } from './RuleMistakes';
import { ScopeContext, useRuledForm } from './useRuledForm';
import './form.css';

/** A page-wide form. It changes nothing until a field is edited, and its caller saves. */
export function SchemaForm(props: FormProps): ReactElement {
  const { schema, errors, scope, mistakes } = useRuledForm(props);
  const [first, ...others] = visibleFieldsets(schema);
  return (
    <Form as="div" className="q-form q-schema-form">
      <FormErrors schema={schema} errors={errors} />
      <RuleMistakes mistakes={mistakes} />
      <ScopeContext.Provider value={scope}>
        {first && (
          <div className="q-fields">
            <FieldList {...props} {...{ schema, errors }} fieldset={first} />
          </div>
        )}
        {others.map((fieldset) => (
          <CollapsibleFieldset key={fieldset.id} fieldset={fieldset} errors={errors}>
            <FieldList {...props} {...{ schema, errors }} fieldset={fieldset} />
          </CollapsibleFieldset>
        ))}
      </ScopeContext.Provider>
    </Form>
  );
}
