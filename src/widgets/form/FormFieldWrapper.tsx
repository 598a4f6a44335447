import cx from 'classnames';
import { useEffect, useId, useRef } from 'react';
import type { ReactElement, ReactNode } from 'react';
import './field.css';

export interface FormFieldWrapperProps {
  id: string;
  title?: ReactNode;
  description?: ReactNode;
  required?: boolean;
  error?: string[];
  /** False renders the children alone. */
  wrapped?: boolean;
  /** 1 leaves the label to the children. */
  columns?: number;
  className?: string;
  children?: ReactNode;
}

function setAttributes(element: Element, attributes: Record<string, string | false>): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value) element.setAttribute(name, value);
    else element.removeAttribute(name);
  }
}

export function FormFieldWrapper(props: FormFieldWrapperProps): ReactElement {
  const { id, title, description, required, wrapped = true, columns = 2, children } = props;
  const errors = [props.error ?? []].flat();
  const hasLabel = columns !== 1 && Boolean(title);
  const uid = useId();
  const root = useRef<HTMLDivElement>(null);
  const label = useRef<HTMLLabelElement>(null);

  // Add-ons' widgets know nothing of these ids, so the ties are made on whatever they rendered.
  // A widget without a single control, such as a row of buttons, becomes a labelled group.
  useEffect(() => {
    if (!root.current) return;
    const control = [...root.current.querySelectorAll<HTMLElement>('input, select, textarea')].find(
      (element) => element.id === `field-${id}`,
    );
    const notes = cx(errors.length > 0 && `${uid}error`, Boolean(description) && `${uid}help`);
    const labelId = hasLabel && `${uid}label`;
    setAttributes(root.current, {
      role: !control && 'group',
      'aria-labelledby': !control && labelId,
      'aria-describedby': !control && notes,
    });
    if (!control) return;
    // A page and its block may both have a field of this name, and a label finds only the first.
    if (label.current && label.current.control !== control) {
      label.current.onclick = (event) => {
        event.preventDefault();
        control.focus();
      };
    }
    setAttributes(control, {
      ...(labelId && { 'aria-labelledby': labelId }),
      'aria-describedby': notes,
      'aria-invalid': errors.length > 0 && 'true',
      'aria-required': Boolean(required) && 'true',
    });
  });

  if (!wrapped) return <>{children}</>;
  const state = { required, error: errors.length > 0, help: Boolean(description) };
  return (
    <div ref={root} className={cx('field q-field', `field-wrapper-${id}`, state, props.className)}>
      {hasLabel && (
        <label ref={label} id={`${uid}label`} htmlFor={`field-${id}`} className="q-field-label">
          {title}
        </label>
      )}
      <div className="q-field-control">{children}</div>
      {errors.length > 0 && (
        <div id={`${uid}error`} className="q-field-errors" role="alert">
          {errors.map((message, index) => (
            <p key={index} className="form-error-label">
              {message}
            </p>
          ))}
        </div>
      )}
      {description && (
        <div id={`${uid}help`} className="help q-field-help">
          {description}
        </div>
      )}
    </div>
  );
}
