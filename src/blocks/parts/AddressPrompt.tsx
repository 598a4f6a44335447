import { useId, useRef, useState } from 'react';
import type { FormEvent, KeyboardEvent, ReactElement } from 'react';
import { defineMessages } from 'react-intl';
import type { MessageDescriptor } from 'react-intl';
import { Button } from 'semantic-ui-react';
import type { BlockEditProps } from '../../editor/canvas/editProps';
import { useFocusRequest } from '../../editor/canvas/useFocusRequest';
import { Placeholder } from './Placeholder';

const messages = defineMessages({ insert: { id: 'Insert', defaultMessage: 'Insert' } });

interface Props {
  of: BlockEditProps;
  label: MessageDescriptor;
  refusal: MessageDescriptor;
  /** The `url` to store for what was typed, if it is usable. */
  read: (typed: string) => string | undefined;
}

/** Asks for the `url` of a block that has none, or none that can be shown. */
export function AddressPrompt({ of, label, refusal, read }: Props): ReactElement {
  const { block, data, intl } = of;
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState<string>();
  const [isRefused, setIsRefused] = useState(false);
  const text = typed ?? String(data.url ?? '');
  const showsRefusal = typed === undefined ? text !== '' : isRefused;
  useFocusRequest(block, () => input.current?.focus());

  function submit(event: FormEvent): void {
    event.preventDefault();
    const url = read(text);
    if (url) of.onMutateBlock(block, { ...data, url });
    else setIsRefused(true);
    setTyped(text);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter') of.handleKeyDown(event, of.index, block);
  }

  return (
    <Placeholder icon={of.blocksConfig[of.type]?.icon}>
      <label htmlFor={id}>{intl.formatMessage(label)}</label>
      <form onSubmit={submit} data-native-undo={text ? '' : undefined}>
        <input
          ref={input}
          id={id}
          inputMode="url"
          placeholder="https://"
          value={text}
          aria-invalid={showsRefusal}
          onKeyDown={onKeyDown}
          onChange={({ target }) => {
            setTyped(target.value);
            setIsRefused(false);
          }}
        />
        <Button type="submit">{intl.formatMessage(messages.insert)}</Button>
      </form>
      {showsRefusal && <p role="alert">{intl.formatMessage(refusal)}</p>}
    </Placeholder>
  );
}
