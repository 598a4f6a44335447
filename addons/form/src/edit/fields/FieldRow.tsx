import down from 'lucide-static/icons/arrow-down.svg';
import up from 'lucide-static/icons/arrow-up.svg';
import copy from 'lucide-static/icons/copy.svg';
import grip from 'lucide-static/icons/grip-vertical.svg';
import trash from 'lucide-static/icons/trash-2.svg';
import { useRef } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { useIntl } from 'react-intl';
import { Icon } from 'quoin-cms';
import type { FormField } from '../../model/types';
import { Tool } from '../Tool';
import { messages } from './messages';
import { typeName } from './newFields';
import { useRowDrag } from './useRowDrag';

interface Props {
  field: FormField;
  index: number;
  /** Whether the field at this position may be moved, and so also passed. */
  isMovable: (index: number) => boolean;
  onToggle: () => void;
  onMove: (from: number, to: number) => void;
  onDuplicate: (name: string) => void;
  onRemove: (name: string) => void;
  /** Its settings, while it is open. */
  children: ReactNode;
}

export function FieldRow(props: Props): ReactElement {
  const { field, index, isMovable, onMove, children } = props;
  const intl = useIntl();
  const { formatMessage } = intl;
  const row = useRef<HTMLLIElement>(null);
  const move = useRef<Props['onMove']>();
  move.current = isMovable(index) ? onMove : undefined;
  const drag = useRowDrag(row, move);
  const type = typeName(field.type, intl);
  const name = field.label || type;
  const facts = [
    type,
    field.required && formatMessage(messages.required),
    field.conditions.length > 0 && formatMessage(messages.conditional),
  ];
  const step = (to: number): (() => void) | undefined =>
    isMovable(to) ? () => onMove(index, to) : undefined;
  const tools = [
    { icon: up, label: messages.up, run: step(index - 1) },
    { icon: down, label: messages.down, run: step(index + 1) },
    { icon: copy, label: messages.duplicate, run: () => props.onDuplicate(name) },
    { icon: trash, label: messages.remove, run: () => props.onRemove(name) },
  ];

  return (
    <li ref={row} className="q-build-field" data-drag={drag}>
      <div className="q-build-field-head">
        {isMovable(index) && <Icon name={grip} size="1rem" className="q-build-grip" />}
        <button
          type="button"
          className="q-build-field-name"
          aria-expanded={Boolean(children)}
          onClick={props.onToggle}
        >
          <span>{name}</span> <small>{facts.filter(Boolean).join(' · ')}</small>
        </button>
        {isMovable(index) &&
          tools.map(({ icon, label, run }) => (
            <Tool key={label.id} icon={icon} label={formatMessage(label, { name })} onClick={run} />
          ))}
      </div>
      {children}
    </li>
  );
}
