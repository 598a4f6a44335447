import { useEffect, useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { useAppDispatch } from '../../reducers/hooks';
import type { ItemSummary } from '../../registry/types/content';
import type { WidgetProps } from '../../registry/types/schema';
import { useFocus } from '../useFocus';
import { findItem } from './findItem';
import { linkFromText } from './links';

const ITEM_PATH = /^\/[^/?#][^?#]*$/;

const messages = defineMessages({
  hint: { id: 'Web address or /path', defaultMessage: 'Web address or /path' },
  invalid: {
    id: 'link.invalid',
    defaultMessage: 'Enter a web address, or a path on this site such as /news.',
  },
});

interface AddressInputProps {
  field: WidgetProps;
  /** Called at once, so that a save cannot miss the address. */
  onEnter: (link: ItemSummary) => void;
  /** Called later, if the address turns out to be an item of this site. */
  onFound: (path: string, item: ItemSummary) => void;
  onRefusal: (reason: string | undefined) => void;
}

export function AddressInput({
  field,
  onEnter,
  onFound,
  onRefusal,
}: AddressInputProps): ReactElement {
  const intl = useIntl();
  const dispatch = useAppDispatch();
  const control = useFocus<HTMLInputElement>(field.focus);
  const [text, setText] = useState('');
  // A stale or unmounted form would write old data over newer edits.
  const report = useRef<typeof onFound>();
  useEffect(() => {
    report.current = onFound;
    return () => (report.current = undefined);
  });

  async function lookUp(path: string): Promise<void> {
    const item = await findItem(dispatch, path);
    if (item) report.current?.(path, item);
  }

  function enter(): void {
    if (!text.trim()) return;
    const link = linkFromText(text);
    if (!link) return onRefusal(intl.formatMessage(messages.invalid));
    setText('');
    onEnter(link);
    if (ITEM_PATH.test(link['@id'])) void lookUp(link['@id']);
  }

  return (
    <input
      ref={control}
      id={`field-${field.id}`}
      type="text"
      inputMode="url"
      autoCapitalize="none"
      spellCheck={false}
      className="q-control"
      value={text}
      placeholder={field.placeholder ?? intl.formatMessage(messages.hint)}
      disabled={field.isDisabled}
      onChange={({ target }) => {
        setText(target.value);
        onRefusal(undefined);
      }}
      onBlur={enter}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
        event.preventDefault();
        enter();
      }}
    />
  );
}
