import { useId, useState } from 'react';
import type { ChangeEvent, KeyboardEvent, ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import type { WidgetProps } from '../../registry/types/schema';
import { useFocus } from '../useFocus';
import { useSettled } from '../useSettled';
import { useOptions } from './useOptions';

const messages = defineMessages({
  hint: { id: 'Type and press Enter', defaultMessage: 'Type and press Enter' },
});

interface TokenInputProps {
  field: WidgetProps;
  /** Which part of a suggested term is stored. */
  stores: 'token' | 'title';
  taken: string[];
  onAdd: (text: string) => void;
}

export function TokenInput({ field, stores, taken, onAdd }: TokenInputProps): ReactElement {
  const intl = useIntl();
  const listId = useId();
  const control = useFocus<HTMLInputElement>(field.focus);
  const [text, setText] = useState('');
  const query = useSettled(text.trim());
  const { options } = useOptions(field, { query, skip: !query });
  const suggestions = options.filter((option) => !taken.includes(option[stores]));

  function add(entered: string): void {
    setText('');
    if (entered.trim()) onAdd(entered.trim());
  }

  function onChange({ target, nativeEvent }: ChangeEvent<HTMLInputElement>): void {
    // Browsers report a chosen suggestion as a replacement, or with no kind of input at all.
    const { inputType = 'insertReplacementText' } = nativeEvent as Partial<InputEvent>;
    const isSuggestion = suggestions.some((option) => option[stores] === target.value);
    if (inputType === 'insertReplacementText' && isSuggestion) add(target.value);
    else setText(target.value);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
    event.preventDefault();
    add(text);
  }

  return (
    <>
      <input
        ref={control}
        id={`field-${field.id}`}
        type="text"
        className="q-control"
        list={listId}
        autoComplete="off"
        value={text}
        placeholder={field.placeholder ?? intl.formatMessage(messages.hint)}
        disabled={field.isDisabled}
        onChange={onChange}
        onKeyDown={onKeyDown}
        onBlur={() => add(text)}
      />
      <datalist id={listId}>
        {suggestions.map((option) => (
          <option key={option.token} value={option[stores]} label={option.title} />
        ))}
      </datalist>
    </>
  );
}
