import type { ReactElement, ReactNode } from 'react';
import { useIntl } from 'react-intl';
import { Form } from 'semantic-ui-react';
import type { FormData } from '../../registry/types/schema';
import { applyTypeRules } from '../list/applyTypeRules';
import { CollapsibleFieldset } from './CollapsibleFieldset';
import { FieldList } from './FieldList';
import type { FormProps } from './FieldList';
import { visibleFieldsets } from './fieldsets';
import { FormErrors } from './FormErrors';
import { RuleMistakes } from './RuleMistakes';
import { ScopeContext, useRuledForm } from './useRuledForm';
import { useWrittenDefaults } from './useWrittenDefaults';
import './form.css';

export interface InlineFormProps extends FormProps {
  title?: ReactNode;
  description?: ReactNode;
  icon?: ReactNode;
  headerActions?: ReactNode;
  footer?: ReactNode;
  /** The position of the field in the first fieldset that takes the focus. */
  focusIndex?: number;
  onChangeFormData?: (data: FormData) => void;
}

export function InlineForm(props: InlineFormProps): ReactElement {
  const { title, description, icon, headerActions, footer, focusIndex, ...rest } = props;
  const formData = rest.formData ?? {};
  const { schema, errors, scope, mistakes } = useRuledForm({ ...rest, formData });
  const retyped = applyTypeRules(scope, useIntl());
  const form = { ...rest, formData, schema, errors };
  const [first, ...others] = visibleFieldsets(form.schema);
  useWrittenDefaults(form, retyped.changes);

  return (
    <Form as="div" key={form.block} className="q-form q-inline-form">
      {(title || headerActions) && (
        <div className="q-form-header">
          {icon}
          {title && <h2>{title}</h2>}
          {headerActions}
        </div>
      )}
      {description && <div className="q-form-description">{description}</div>}
      <FormErrors schema={form.schema} errors={form.errors} />
      <RuleMistakes mistakes={[...mistakes, ...retyped.mistakes]} />
      <ScopeContext.Provider value={scope}>
        {first && (
          <div className="q-fields" id={`blockform-fieldset-${first.id}`}>
            <FieldList {...form} fieldset={first} focusIndex={focusIndex} />
          </div>
        )}
        {others.map((fieldset) => (
          <CollapsibleFieldset key={fieldset.id} fieldset={fieldset} errors={form.errors}>
            <FieldList {...form} fieldset={fieldset} />
          </CollapsibleFieldset>
        ))}
      </ScopeContext.Provider>
      {footer}
    </Form>
  );
}
