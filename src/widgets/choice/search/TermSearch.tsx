import { useId, useState } from 'react';
import type { KeyboardEvent, ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import type { WidgetProps } from '../../../registry/types/schema';
import { sharedMessages } from '../../messages';
import { Popup } from '../../parts/Popup';
import { useFocus } from '../../useFocus';
import { useSettled } from '../../useSettled';
import type { Option } from '../options';
import { OptionsFailure } from '../OptionsFailure';
import { useOptions } from '../useOptions';
import '../choice.css';

const messages = defineMessages({
  hint: { id: 'Type to search', defaultMessage: 'Type to search' },
  more: { id: 'Type more to narrow the list.', defaultMessage: 'Type more to narrow the list.' },
});

interface TermSearchProps {
  field: WidgetProps;
  onPick: (option: Option) => void;
}

export function TermSearch({ field, onPick }: TermSearchProps): ReactElement {
  const intl = useIntl();
  const listId = useId();
  const control = useFocus<HTMLInputElement>(field.focus);
  const [text, setText] = useState('');
  const [isOpen, setIsOpen] = useState(false);
  const [active, setActive] = useState(0);
  const query = useSettled(text.trim());
  const found = useOptions(field, { query, skip: !isOpen });
  // Enter must never take a term that matched what was typed earlier.
  const isWaiting = found.isLoading || query !== text.trim();
  const options = isWaiting ? [] : found.options;
  const note = isWaiting
    ? sharedMessages.loading
    : options.length === 0
      ? sharedMessages.noMatch
      : found.isPartial && messages.more;

  function change(typed: string, open: boolean): void {
    setText(typed);
    setActive(0);
    setIsOpen(open);
  }

  function pick(option: Option): void {
    change('', false);
    onPick(option);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.nativeEvent.isComposing || !(step || event.key === 'Enter')) return;
    event.preventDefault();
    if (step) {
      const next = (active + step + options.length) % options.length || 0;
      setIsOpen(true);
      setActive(next);
      document.getElementById(listId + next)?.scrollIntoView({ block: 'nearest' });
    } else if (options[active]) pick(options[active]);
  }

  return (
    <>
      <input
        ref={control}
        id={`field-${field.id}`}
        type="text"
        role="combobox"
        className="q-control"
        autoComplete="off"
        aria-autocomplete="list"
        aria-controls={listId}
        aria-expanded={options.length > 0}
        aria-activedescendant={options[active] && listId + active}
        value={text}
        placeholder={field.placeholder ?? intl.formatMessage(messages.hint)}
        disabled={field.isDisabled}
        onChange={({ target }) => change(target.value, true)}
        onClick={() => setIsOpen(true)}
        onBlur={() => change('', false)}
        onKeyDown={onKeyDown}
      />
      <Popup
        anchor={isOpen && !found.retry ? control.current : null}
        className="q-terms"
        style={{ inlineSize: control.current?.offsetWidth }}
        onClose={() => change('', false)}
        onMouseDown={(event) => event.preventDefault()}
      >
        <div id={listId} role="listbox" aria-label={field.title} hidden={options.length === 0}>
          {options.map((option, index) => (
            <button
              key={option.token}
              id={listId + index}
              type="button"
              role="option"
              tabIndex={-1}
              aria-selected={index === active}
              onClick={() => pick(option)}
            >
              {option.title}
            </button>
          ))}
        </div>
        <p role="status">{note && intl.formatMessage(note)}</p>
      </Popup>
      {found.retry && <OptionsFailure retry={found.retry} />}
    </>
  );
}
