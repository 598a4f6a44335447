import fallbackIcon from 'lucide-static/icons/square.svg';
import { useState } from 'react';
import type { KeyboardEvent, ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { Icon } from '../../site/Icon';
import { keyName } from '../keys';
import type { ChoiceGroup } from './choices';
import './chooser.css';

const messages = defineMessages({
  search: { id: 'Search blocks', defaultMessage: 'Search blocks' },
  none: { id: 'No block has that name.', defaultMessage: 'No block has that name.' },
});

interface Props {
  find: (search: string) => ChoiceGroup[];
  onChoose: (type: string) => void;
}

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const key = keyName(event.nativeEvent);
  if (key !== 'arrowdown' && key !== 'arrowup') return;
  event.preventDefault();
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>('input, button')];
  const next = stops.indexOf(event.target as HTMLElement) + (key === 'arrowup' ? -1 : 1);
  stops.at(next % stops.length)?.focus();
}

/** The block types on offer, with a field to search them. */
export function ChoiceList({ find, onChoose }: Props): ReactElement {
  const intl = useIntl();
  const [search, setSearch] = useState('');
  const groups = find(search);

  function chooseFirst(event: KeyboardEvent): void {
    const first = groups[0]?.choices[0];
    if (keyName(event.nativeEvent) !== 'enter' || !first) return;
    event.preventDefault();
    onChoose(first.type);
  }

  return (
    <div className="q-chooser" role="presentation" onKeyDown={moveFocus}>
      <input
        data-autofocus
        type="search"
        value={search}
        aria-label={intl.formatMessage(messages.search)}
        placeholder={intl.formatMessage(messages.search)}
        onChange={(event) => setSearch(event.target.value)}
        onKeyDown={chooseFirst}
      />
      {groups.map(({ title, choices }) => (
        <section key={title}>
          <h3>{title}</h3>
          {choices.map((choice) => (
            <button key={choice.type} type="button" onClick={() => onChoose(choice.type)}>
              <Icon name={choice.block.icon ?? fallbackIcon} />
              {choice.title}
            </button>
          ))}
        </section>
      ))}
      <p role="status">{groups.length === 0 && intl.formatMessage(messages.none)}</p>
    </div>
  );
}
