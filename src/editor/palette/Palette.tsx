import { useEffect, useId, useState } from 'react';
import type { KeyboardEvent, ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { defineMessages } from 'react-intl';
import { Flyout } from '../../widgets/parts/Flyout';
import { useDraft } from '../draft/context';
import { useEnvironment } from '../environment';
import { usePanels } from '../frame/panels';
import { keyName } from '../keys';
import { paletteEntries } from './entries';
import { keyLabel } from './keyLabel';
import './palette.css';

const messages = defineMessages({
  title: { id: 'Commands', defaultMessage: 'Commands' },
  search: { id: 'Search commands', defaultMessage: 'Search commands' },
  none: { id: 'No command has that name.', defaultMessage: 'No command has that name.' },
});

export function Palette({ onClose }: { onClose: () => void }): ReactElement {
  const context = { ...useEnvironment(), draft: useDraft(), panels: usePanels() };
  const { formatMessage } = context.intl;
  const [{ search, active }, setState] = useState({ search: '', active: 0 });
  const entries = paletteEntries(context, search);
  const list = useId();

  useEffect(() => {
    document.getElementById(`${list}-${active}`)?.scrollIntoView({ block: 'nearest' });
  }, [list, active, search]);

  function run(index: number): void {
    const entry = entries[index];
    if (!entry) return;
    // The focus first goes back to where it was, and the command goes on from there.
    flushSync(onClose);
    entry.run();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const key = keyName(event.nativeEvent);
    if (key === 'enter') run(active);
    else if (key === 'arrowdown' || key === 'arrowup') {
      const next = active + entries.length + (key === 'arrowup' ? -1 : 1);
      setState({ search, active: next % entries.length || 0 });
    } else return;
    event.preventDefault();
  }

  return (
    <Flyout title={formatMessage(messages.title)} position="center" onClose={onClose}>
      <div className="q-palette">
        <input
          data-autofocus
          role="combobox"
          value={search}
          aria-label={formatMessage(messages.search)}
          placeholder={formatMessage(messages.search)}
          aria-expanded={entries.length > 0}
          aria-controls={list}
          aria-activedescendant={entries[active] && `${list}-${active}`}
          onChange={({ target }) => setState({ search: target.value, active: 0 })}
          onKeyDown={onKeyDown}
        />
        <div
          id={list}
          role="listbox"
          aria-label={formatMessage(messages.title)}
          hidden={entries.length === 0}
        >
          {entries.map(({ id, title, keys }, index) => (
            <button
              key={id}
              id={`${list}-${index}`}
              type="button"
              role="option"
              tabIndex={-1}
              aria-selected={index === active}
              onClick={() => run(index)}
            >
              {title}
              {keys && <kbd>{keyLabel(keys)}</kbd>}
            </button>
          ))}
        </div>
        <p role="status">{entries.length === 0 && formatMessage(messages.none)}</p>
      </div>
    </Flyout>
  );
}
