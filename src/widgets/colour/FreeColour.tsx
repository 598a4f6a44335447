import { useState } from 'react';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import type { WidgetProps } from '../../registry/types/schema';
import { useTypedText } from '../useTypedText';
import { toHex } from './swatchColour';

const messages = defineMessages({
  pick: { id: 'Pick a color', defaultMessage: 'Pick a color' },
  code: { id: 'Color code', defaultMessage: 'Color code' },
  invalid: { id: 'color.invalid', defaultMessage: 'Enter a color code such as #0f6b5c.' },
});

export function FreeColour({
  field,
  colour,
}: {
  field: WidgetProps;
  colour: string;
}): ReactElement {
  const { id, value, isDisabled, onChange } = field;
  const intl = useIntl();
  const [text, remember] = useTypedText(value, colour);
  const [isTyping, setIsTyping] = useState(false);
  const isRefused = !isTyping && text.trim() !== '' && text !== colour && !toHex(text);

  function change(typed: string): void {
    const next = typed.trim() ? (toHex(typed) ?? value) : undefined;
    remember(typed, next);
    if (next !== value) onChange(id, next);
  }

  return (
    <>
      <div className="q-control-row q-free-colour">
        <input
          type="color"
          className="q-control"
          aria-label={intl.formatMessage(messages.pick)}
          value={toHex(colour) ?? '#ffffff'}
          disabled={isDisabled}
          onChange={({ target }) => change(target.value)}
        />
        <input
          type="text"
          className="q-control"
          aria-label={intl.formatMessage(messages.code)}
          aria-invalid={isRefused || undefined}
          autoCapitalize="none"
          spellCheck={false}
          placeholder="#rrggbb"
          value={text}
          disabled={isDisabled}
          onChange={({ target }) => change(target.value)}
          onFocus={() => setIsTyping(true)}
          onBlur={() => setIsTyping(false)}
        />
      </div>
      {isRefused && (
        <div className="q-field-errors" role="alert">
          <p>{intl.formatMessage(messages.invalid)}</p>
        </div>
      )}
    </>
  );
}
