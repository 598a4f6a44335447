import type { ReactElement } from 'react';
import { Form } from 'semantic-ui-react';
import { CollapsibleFieldset } from './CollapsibleFieldset';
import { FieldList } from './FieldList';
import type { FormProps } from './FieldList';
import { visibleFieldsets } from './fieldsets';
import { FormErrors } from './FormErrors';
import './form.css';

/** A page-wide form. It changes nothing until a field is edited, and its caller saves. */
export function SchemaForm(props: FormProps): ReactElement {
  const [first, ...others] = visibleFieldsets(props.schema);
  return (
    <Form as="div" className="q-form q-schema-form">
      <FormErrors schema={props.schema} errors={props.errors} />
      {first && (
        <div className="q-fields">
          <FieldList {...props} fieldset={first} />
        </div>
      )}
      {others.map((fieldset) => (
        <CollapsibleFieldset key={fieldset.id} fieldset={fieldset} errors={props.errors}>
          <FieldList {...props} fieldset={fieldset} />
        </CollapsibleFieldset>
      ))}
    </Form>
  );
}
