import type { ReactElement, ReactNode } from 'react';
import { useIntl } from 'react-intl';
import type { FieldViewProps } from '../../model/registeredTypes';
import { messages } from '../messages';

interface Props {
  id: string;
  name: string;
  label: string;
  help?: string;
  error?: string;
  required: boolean;
  /** `group` is for several controls under one label, and `box` for a checkbox before its label. */
  layout?: 'group' | 'box';
  children: (control: FieldViewProps['control']) => ReactNode;
}

/** A label, help and an error, each tied to the control. */
export function Frame(props: Props): ReactElement {
  const { id, name, label, help, error, required, layout, children } = props;
  const intl = useIntl();
  const describedBy = [help && `${id}-help`, error && `${id}-error`].filter(Boolean).join(' ');
  const described = { 'aria-describedby': describedBy || undefined };
  const control = children({ id, name, required, 'aria-invalid': !!error, ...described });
  const caption = (
    <>
      {label}
      {required && (
        // A single control says so itself.
        <span className="q-fill-required" aria-hidden={layout !== 'group'}>
          {` (${intl.formatMessage(messages.required)})`}
        </span>
      )}
    </>
  );
  const notes = (
    <>
      {help && (
        <p id={`${id}-help`} className="q-fill-help">
          {help}
        </p>
      )}
      {error && (
        <p id={`${id}-error`} className="q-fill-error">
          {error}
        </p>
      )}
    </>
  );
  if (layout === 'group') {
    return (
      <fieldset className="q-fill-field" {...described}>
        <legend>{caption}</legend>
        {notes}
        {control}
      </fieldset>
    );
  }
  return (
    <div className="q-fill-field">
      {layout === 'box' ? (
        <label className="q-fill-choice">
          {control}
          <span>{caption}</span>
        </label>
      ) : (
        <label htmlFor={id}>{caption}</label>
      )}
      {notes}
      {!layout && control}
    </div>
  );
}
