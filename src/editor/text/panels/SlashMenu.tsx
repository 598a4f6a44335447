import { useId, useLayoutEffect, useState } from 'react';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { ReactEditor, useSlate } from 'slate-react';
import { Icon } from '../../../site/Icon';
import { Popup } from '../../../widgets/parts/Popup';
import { keyName } from '../../keys';
import { textBeforeCaret } from '../model/caretText';
import type { TextSession } from '../TextSession';
import { slashOptions } from './slashOptions';
import { useSelectionAnchor } from './useSelectionAnchor';
import './panels.css';

const messages = defineMessages({
  label: { id: 'Formats and blocks', defaultMessage: 'Formats and blocks' },
  none: { id: 'No block has that name.', defaultMessage: 'No block has that name.' },
});

/** The focus stays in the text, which filters the menu and passes it the keys that it needs. */
export function SlashMenu({ session }: { session: TextSession }): ReactElement {
  const [editor, intl, id, anchor] = [useSlate(), useIntl(), useId(), useSelectionAnchor()];
  const typed = textBeforeCaret(editor) ?? '';
  const options = slashOptions(session, typed, intl);
  const [moved, setMoved] = useState({ typed, index: 0 });
  const active = moved.typed === typed ? moved.index : 0;
  const isOver = !/^\/(?!\s)/.test(typed) || (options.length === 0 && /\s/.test(typed));
  const close = (): void => session.show(undefined);

  function choose(index: number): void {
    close();
    options[index]?.run();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const key = keyName(event);
    if (key === 'enter' || key === 'tab') choose(active);
    else if (key === 'arrowdown' || key === 'arrowup') {
      const index = (active + (key === 'arrowup' ? options.length - 1 : 1)) % options.length;
      setMoved({ typed, index });
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }

  useLayoutEffect(() => {
    if (isOver) return close();
    if (options.length === 0 || !anchor) return;
    const text = ReactEditor.toDOMNode(editor, editor);
    text.setAttribute('aria-controls', id);
    text.setAttribute('aria-activedescendant', `${id}-${active}`);
    text.addEventListener('keydown', onKeyDown);
    document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: 'nearest' });
    return () => {
      text.removeAttribute('aria-controls');
      text.removeAttribute('aria-activedescendant');
      text.removeEventListener('keydown', onKeyDown);
    };
  });

  if (options.length === 0) {
    return (
      <Popup anchor={anchor} className="q-slash-menu" role="status" onClose={close}>
        <p>{intl.formatMessage(messages.none)}</p>
      </Popup>
    );
  }
  return (
    <Popup
      id={id}
      anchor={anchor}
      className="q-slash-menu"
      role="listbox"
      tabIndex={0}
      aria-label={intl.formatMessage(messages.label)}
      onMouseDown={(event) => event.preventDefault()}
      onClose={close}
    >
      {options.map(({ title, icon }, index) => (
        <button
          key={index}
          id={`${id}-${index}`}
          type="button"
          role="option"
          tabIndex={-1}
          aria-selected={index === active}
          onClick={() => choose(index)}
        >
          <Icon name={icon} size="1.125rem" />
          {title}
        </button>
      ))}
    </Popup>
  );
}
