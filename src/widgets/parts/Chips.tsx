import cross from 'lucide-static/icons/x.svg';
import type { MouseEvent, ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { Label } from 'semantic-ui-react';
import { Icon } from '../../site/Icon';
import { sharedMessages } from '../messages';
import './parts.css';

interface ChipsProps {
  labels: string[];
  isDisabled?: boolean;
  onRemove: (index: number) => void;
}

/** The entries of a field, each with a button that removes it. */
export function Chips({ labels, isDisabled, onRemove }: ChipsProps): ReactElement | null {
  const intl = useIntl();
  if (labels.length === 0) return null;

  function remove({ currentTarget }: MouseEvent, index: number): void {
    // The button is about to go, and the focus would fall to the page.
    const field = currentTarget.closest('ul')?.parentElement;
    field?.querySelector<HTMLElement>('input, button')?.focus();
    onRemove(index);
  }

  return (
    <ul className="q-chips">
      {labels.map((name, index) => (
        <Label as="li" key={index} className="q-chip">
          <span>{name}</span>
          <button
            type="button"
            aria-label={intl.formatMessage(sharedMessages.removeItem, { name })}
            disabled={isDisabled}
            onClick={(event) => remove(event, index)}
          >
            <Icon name={cross} size="1em" />
          </button>
        </Label>
      ))}
    </ul>
  );
}
