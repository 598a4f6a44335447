import down from 'lucide-static/icons/arrow-down.svg';
import up from 'lucide-static/icons/arrow-up.svg';
import grip from 'lucide-static/icons/grip-vertical.svg';
import trash from 'lucide-static/icons/trash-2.svg';
import type { ReactElement, ReactNode } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { Icon } from '../../site/Icon';
import { sharedMessages } from '../messages';
import { useItemDrag } from './useItemDrag';

const messages = defineMessages({
  up: { id: 'Move {name} up', defaultMessage: 'Move {name} up' },
  down: { id: 'Move {name} down', defaultMessage: 'Move {name} down' },
});

interface ListItemProps {
  name: string;
  index: number;
  isLast: boolean;
  isOpen: boolean;
  isDisabled?: boolean;
  onToggle: () => void;
  onMove: (from: number, to: number) => void;
  onRemove: () => void;
  children: ReactNode;
}

export function ListItem(props: ListItemProps): ReactElement {
  const { name, index, isLast, isOpen, isDisabled, onMove } = props;
  const intl = useIntl();
  const { element, handle, state } = useItemDrag(index, isDisabled ? undefined : onMove);
  const tools = [
    { icon: up, label: messages.up, run: index > 0 && (() => onMove(index, index - 1)) },
    { icon: down, label: messages.down, run: !isLast && (() => onMove(index, index + 1)) },
    { icon: trash, label: sharedMessages.removeItem, run: props.onRemove },
  ];

  return (
    <li ref={element} className="q-list-item" data-drag={state}>
      <div ref={handle} className="q-list-item-header">
        <Icon name={grip} className="q-list-grip" />
        <button
          type="button"
          className="q-list-item-name"
          aria-expanded={isOpen}
          onClick={props.onToggle}
        >
          {name}
        </button>
        {tools.map(({ icon, label, run }) => (
          <button
            key={label.id}
            type="button"
            className="q-plain-button"
            title={intl.formatMessage(label, { name })}
            aria-label={intl.formatMessage(label, { name })}
            // A disabled button would drop the focus when the item reaches an end.
            aria-disabled={!run}
            disabled={isDisabled}
            onClick={run || undefined}
          >
            <Icon name={icon} size="1rem" />
          </button>
        ))}
      </div>
      {isOpen && <div className="q-list-item-fields">{props.children}</div>}
    </li>
  );
}
