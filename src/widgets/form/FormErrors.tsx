import type { ReactElement } from 'react';
import type { Schema } from '../../registry/types/schema';
import { visibleFieldsets } from './fieldsets';
import type { FieldErrors } from './fieldsets';

interface FormErrorsProps {
  schema: Schema;
  errors?: FieldErrors;
}

/** The errors that have no field in the form to appear under. */
export function FormErrors({ schema, errors }: FormErrorsProps): ReactElement | null {
  const shown = visibleFieldsets(schema).flatMap(({ fields }) => fields);
  const lines = Object.entries(errors ?? {})
    .filter(([name, messages]) => !shown.includes(name) && Array.isArray(messages))
    .flatMap(([name, messages]) => {
      const title = schema.properties[name]?.title ?? name;
      return messages.map((message) => (title ? `${title}: ${message}` : message));
    });
  if (lines.length === 0) return null;
  return (
    <div className="q-form-errors" role="alert">
      {lines.map((line, index) => (
        <p key={index}>{line}</p>
      ))}
    </div>
  );
}
