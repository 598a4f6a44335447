import chevron from 'lucide-static/icons/chevron-down.svg';
import { useEffect, useId, useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import type { Fieldset } from '../../registry/types/schema';
import { Icon } from '../../site/Icon';
import type { FieldErrors } from './fieldsets';

interface CollapsibleFieldsetProps {
  fieldset: Fieldset;
  errors?: FieldErrors;
  children: ReactNode;
}

export function CollapsibleFieldset(props: CollapsibleFieldsetProps): ReactElement {
  const { fieldset, errors, children } = props;
  const hasError = fieldset.fields.some((name) => errors?.[name]?.length);
  const [isOpen, setIsOpen] = useState(hasError);
  const panelId = useId();
  // Depends on `errors` so that each refused save reopens it.
  useEffect(() => {
    if (hasError) setIsOpen(true);
  }, [hasError, errors]);

  return (
    <div className="q-fieldset" id={`blockform-fieldset-${fieldset.id}`}>
      <button
        type="button"
        className="q-fieldset-toggle"
        aria-expanded={isOpen}
        aria-controls={panelId}
        onClick={() => setIsOpen(!isOpen)}
      >
        {fieldset.title || fieldset.id}
        <Icon name={chevron} />
      </button>
      <div id={panelId} className="q-fields" hidden={!isOpen}>
        {isOpen && children}
      </div>
    </div>
  );
}
