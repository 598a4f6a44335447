import plus from 'lucide-static/icons/plus.svg';
import { useId, useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { Icon } from 'quoin-cms';
import type { FormField, Stored } from '../../model/types';
import {
  addField,
  duplicateField,
  moveField,
  newFieldId,
  removeField,
} from '../stored/fieldChanges';
import { isPreset } from '../stored/formats';
import { FieldRow } from './FieldRow';
import { FieldSettings } from './FieldSettings';
import { messages } from './messages';
import { newField, typeIds, typeName } from './newFields';

interface Props {
  data: Stored;
  fields: FormField[];
  onChange: (data: Stored) => void;
}

export function FieldList({ data, fields, onChange }: Props): ReactElement {
  const intl = useIntl();
  const { formatMessage } = intl;
  const headingId = useId();
  const adder = useRef<HTMLButtonElement>(null);
  const [open, setOpen] = useState<{ id: string; isNew?: boolean }>();
  const [isAdding, setIsAdding] = useState(false);
  const [news, setNews] = useState('');

  function insert(change: (id: string) => Stored): void {
    const id = newFieldId(data);
    onChange(change(id));
    setOpen({ id, isNew: true });
    setIsAdding(false);
  }

  function move(from: number, to: number): void {
    onChange(moveField(data, from, to));
    setNews(formatMessage(messages.moved, { position: to + 1, count: fields.length }));
  }

  function remove(field: FormField, name: string): void {
    adder.current?.focus();
    onChange(removeField(data, field.id));
    setNews(formatMessage(messages.removed, { name }));
  }

  return (
    <section className="q-build-fields" aria-labelledby={headingId}>
      <h2 id={headingId}>{formatMessage(messages.fields)}</h2>
      <ol hidden={fields.length === 0}>
        {fields.map((field, index) => (
          <FieldRow
            key={field.id}
            field={field}
            index={index}
            isMovable={(at) => fields[at] !== undefined && !isPreset(data, fields[at])}
            onToggle={() => setOpen(open?.id === field.id ? undefined : { id: field.id })}
            onMove={move}
            onDuplicate={(name) =>
              insert((id) =>
                duplicateField(data, field, id, formatMessage(messages.copy, { name })),
              )
            }
            onRemove={(name) => remove(field, name)}
          >
            {open?.id === field.id && (
              <FieldSettings {...{ data, field, fields, onChange }} isNew={Boolean(open.isNew)} />
            )}
          </FieldRow>
        ))}
      </ol>
      <button
        ref={adder}
        type="button"
        className="q-build-button"
        aria-expanded={isAdding}
        onClick={() => setIsAdding(!isAdding)}
      >
        <Icon name={plus} />
        {formatMessage(messages.add)}
      </button>
      {isAdding && (
        <div className="q-build-types" role="group" aria-label={formatMessage(messages.type)}>
          {typeIds().map((type) => (
            <button
              key={type}
              type="button"
              className="q-build-button"
              onClick={() => insert((id) => addField(data, id, newField(type, intl)))}
            >
              {typeName(type, intl)}
            </button>
          ))}
        </div>
      )}
      <span className="q-visually-hidden" aria-live="polite">
        {news}
      </span>
    </section>
  );
}
