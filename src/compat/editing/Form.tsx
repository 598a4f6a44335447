import { forwardRef, useImperativeHandle, useRef, useState } from 'react';
import type { ReactNode, SyntheticEvent } from 'react';
import { FormattedMessage, useIntl } from 'react-intl';
import { Button } from 'semantic-ui-react';
import { applySchemaDefaults } from '../../document/defaults';
import { changedFields } from '../../document/operations/changedFields';
import { isSameValue } from '../../document/operations/isSameValue';
import { DetachedList } from '../../editor/canvas/hosted/DetachedList';
import { fieldsOnCanvas, withoutFields } from '../../editor/sidebar/pageSchema';
import type { FormData, Schema } from '../../registry/types/schema';
import type { FieldErrors } from '../../widgets/form/fieldsets';
import { SchemaForm } from '../../widgets/form/SchemaForm';
import { errorsByField, errorsFromReply, findProblems } from '../../widgets/form/validate';
import { useListRules } from './useListRules';
import type { RuleProps } from './useListRules';
import './editing.css';

const NO_FIELDS: Schema = { fieldsets: [], properties: {} };

interface Props extends RuleProps {
  schema?: Schema;
  formData?: FormData;
  title?: ReactNode;
  description?: ReactNode;
  /** The data's blocks are edited too. */
  visual?: boolean;
  pathname?: string;
  /** Only changed fields are submitted. */
  isEditForm?: boolean;
  resetAfterSubmit?: boolean;
  hideActions?: boolean;
  loading?: boolean;
  submitLabel?: string;
  error?: { message?: string };
  /** The `message` of the backend's refusal. */
  requestError?: string;
  onChangeFormData?: (data: FormData) => void;
  onSubmit?: (data: FormData) => void;
  onCancel?: () => void;
}

interface Handle {
  onSubmit: (event?: SyntheticEvent) => void;
  state: { formData: FormData };
}

/** A whole form that keeps its own data and checks it. Its ref has `onSubmit`, for a toolbar. */
export const Form = forwardRef<Handle, Props>(function Form(props, ref) {
  const { schema = NO_FIELDS, formData: given = {}, title, description, visual, onCancel } = props;
  const intl = useIntl();
  const rules = useListRules(props);
  const [edits, setEdits] = useState<FormData>({});
  const [errors, setErrors] = useState<FieldErrors>({});
  const start = applySchemaDefaults({ data: given, schema, intl });
  const formData = { ...start, ...edits };
  // Some widgets change two fields at once.
  const latest = useRef(formData);
  latest.current = formData;
  // New data from the owner replaces what was typed in the fields that it changes.
  const [seen, setSeen] = useState(given);
  if (!isSameValue(seen, given)) {
    const replaced = changedFields(seen, given);
    setSeen(given);
    setEdits(Object.fromEntries(Object.entries(edits).filter(([name]) => !(name in replaced))));
  }

  function change(fields: FormData): void {
    latest.current = { ...latest.current, ...fields };
    setEdits((now) => ({ ...now, ...fields }));
    setErrors((now) =>
      Object.fromEntries(Object.entries(now).filter(([name]) => !(name in fields))),
    );
    props.onChangeFormData?.(latest.current);
  }

  function onSubmit(event?: SyntheticEvent): void {
    event?.preventDefault?.();
    const data = latest.current;
    const problems = findProblems({ schema, formData: data, intl });
    setErrors(errorsByField(problems));
    if (problems.length > 0 || props.loading) return;
    props.onSubmit?.(props.isEditForm ? changedFields(given, data) : data);
    if (props.resetAfterSubmit) setEdits({});
  }

  useImperativeHandle(ref, () => ({ onSubmit, state: { formData } }));
  const refused = errorsFromReply({ response: { body: { message: props.requestError } } });
  const failure = props.error?.message && { '': [props.error.message] };

  return (
    <form
      className="q-whole-form"
      noValidate
      onSubmit={(event) => {
        // Add-ons' widgets leave the type off their buttons, which then submit.
        const { submitter } = event.nativeEvent as SubmitEvent;
        if (!submitter || submitter.hasAttribute('data-submits')) onSubmit(event);
        else event.preventDefault();
      }}
    >
      {/* Enter in a field presses a form's first button. */}
      <button type="submit" data-submits hidden />
      {title && <h2>{title}</h2>}
      {description && <p>{description}</p>}
      {visual && (
        <DetachedList
          rules={rules}
          pathname={props.pathname}
          value={formData}
          onChange={(after, before) => change(changedFields(before, after))}
        />
      )}
      <SchemaForm
        schema={withoutFields(schema, [
          'blocks',
          'blocks_layout',
          ...(visual ? fieldsOnCanvas(formData) : []),
        ])}
        formData={formData}
        errors={{ ...failure, ...refused, ...errors }}
        onChangeField={(name, value) => change({ [name]: value })}
      />
      {!props.hideActions && (props.onSubmit || onCancel) && (
        <div className="q-whole-form-actions">
          {onCancel && (
            <Button type="button" onClick={() => onCancel()}>
              <FormattedMessage id="Cancel" defaultMessage="Cancel" />
            </Button>
          )}
          {props.onSubmit && (
            <Button type="submit" data-submits primary loading={props.loading}>
              {props.submitLabel ?? <FormattedMessage id="Save" defaultMessage="Save" />}
            </Button>
          )}
        </div>
      )}
    </form>
  );
});
