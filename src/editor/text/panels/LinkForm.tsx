import { useId, useState } from 'react';
import type { FormEvent, KeyboardEvent, ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { Button } from 'semantic-ui-react';
import { isSafeUrl } from '../../../document/urls';
import type { ItemSummary } from '../../../registry/types/content';
import { linkFromText } from '../../../widgets/browser/links';
import { useObjectBrowser } from '../../../widgets/browser/useObjectBrowser';
import { useSettled } from '../../../widgets/useSettled';
import { keyName } from '../../keys';
import type { LinkSettings } from '../commands/links';
import { linkMessages as messages } from './linkMessages';
import { PageMatches } from './PageMatches';
import '../../../widgets/form/field.css';
import './link.css';

interface Props {
  start: LinkSettings;
  /** `title` serves as the link's text where none is selected. */
  onApply: (settings: LinkSettings, title: string) => void;
  onRemove?: () => void;
}

function moveAmongMatches(event: KeyboardEvent<HTMLElement>): void {
  const key = keyName(event.nativeEvent);
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>('[data-stop]')];
  const index = stops.indexOf(event.target as HTMLElement);
  if (index < 0 || (key !== 'arrowdown' && key !== 'arrowup')) return;
  event.preventDefault();
  stops.at((index + (key === 'arrowup' ? -1 : 1)) % stops.length)?.focus();
}

export function LinkForm({ start, onApply, onRemove }: Props): ReactElement {
  const { formatMessage } = useIntl();
  const id = useId();
  const [address, setAddress] = useState(start.address);
  const [newTab, setNewTab] = useState(start.newTab ?? false);
  const [isRefused, setIsRefused] = useState(false);
  const { openObjectBrowser, objectBrowser } = useObjectBrowser();
  const isSafe = isSafeUrl(address);
  const search = useSettled(isSafe && !linkFromText(address) ? address.trim() : '');

  function choose(item: ItemSummary): void {
    onApply({ address: item['@id'], newTab }, item.title || item['@id']);
  }

  function submit(event: FormEvent): void {
    event.preventDefault();
    const link = linkFromText(address);
    if (link) choose(link);
    else setIsRefused(true);
  }

  return (
    <>
      <form className="q-link-form" onSubmit={submit}>
        <label htmlFor={id}>{formatMessage(messages.address)}</label>
        <div role="presentation" onKeyDown={moveAmongMatches}>
          <input
            id={id}
            data-autofocus
            data-stop
            className="q-control"
            autoComplete="off"
            autoCapitalize="none"
            spellCheck={false}
            value={address}
            aria-invalid={isRefused}
            aria-describedby={isRefused ? `${id}-error` : undefined}
            onFocus={({ target }) => address === start.address && target.select()}
            onChange={({ target }) => {
              setAddress(target.value);
              setIsRefused(false);
            }}
          />
          {isRefused && (
            <p id={`${id}-error`} role="alert">
              {formatMessage(isSafe ? messages.invalid : messages.script)}
            </p>
          )}
          {search && <PageMatches key={search} text={search} onChoose={choose} />}
        </div>
        <label>
          <input type="checkbox" checked={newTab} onChange={() => setNewTab(!newTab)} />
          {formatMessage(messages.newTab)}
        </label>
        <div className="q-link-actions">
          <Button
            type="button"
            onClick={() => openObjectBrowser({ onSelectItem: (_, item) => choose(item) })}
          >
            {formatMessage(messages.browse)}
          </Button>
          {onRemove && (
            <Button type="button" onClick={onRemove}>
              {formatMessage(messages.remove)}
            </Button>
          )}
          <Button type="submit" primary>
            {formatMessage(messages.apply)}
          </Button>
        </div>
      </form>
      {objectBrowser}
    </>
  );
}
