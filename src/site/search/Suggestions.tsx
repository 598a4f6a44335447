import { useEffect, useId, useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { useHistory } from 'react-router-dom';
import { searchMessages } from './messages';
import { trailOf } from './trailOf';
import { MAX_TEXT_LENGTH, textIn } from './typedText';
import { useSuggestions } from './useSuggestions';
import './suggestions.css';

const messages = defineMessages({
  suggestions: { id: 'Suggestions', defaultMessage: 'Suggestions' },
  all: { id: 'Show all results', defaultMessage: 'Show all results' },
});

interface Props {
  /** The header's field. It is not drawn again here, as that would lose its focus and text. */
  input: HTMLInputElement;
  /** The path of the section to search. */
  root: string;
}

/** Makes a plain search field a combobox. */
export function Suggestions({ input, root }: Props): ReactElement {
  const intl = useIntl();
  const history = useHistory();
  const id = useId();
  const [text, setText] = useState(input.value);
  const [isWanted, setWanted] = useState(document.activeElement === input);
  const [activeHref, setActiveHref] = useState<string>();
  const found = useSuggestions(root, textIn(text));
  const searchHref = (typed: string): string =>
    `${root}/search?${new URLSearchParams({ SearchableText: textIn(typed) })}`;
  const options = (found?.items ?? []).map(({ '@id': href, title }) => ({
    href,
    title: title || href,
    trail: trailOf(href),
  }));
  if (options.length > 0)
    options.push({ href: searchHref(text), title: intl.formatMessage(messages.all), trail: '' });
  const isOpen = isWanted && options.length > 0;
  const active = isOpen ? options.findIndex(({ href }) => href === activeHref) : -1;

  function show(isOn: boolean): void {
    setWanted(isOn);
    setActiveHref(undefined);
  }

  function go(href: string): void {
    input.value = '';
    setText('');
    history.push(href);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const chosen = options[active];
    if (step) {
      // The field itself is one of the stops.
      const stops = options.length + 1;
      setWanted(true);
      setActiveHref(options[(active + step + stops) % stops]?.href);
    } else if (event.key === 'Enter' && chosen) go(chosen.href);
    else if (event.key === 'Escape' && isWanted && found) show(false);
    else return;
    event.preventDefault();
  }

  const handlers = { onKeyDown, submit: () => go(searchHref(input.value)) };
  const latest = useRef(handlers);
  latest.current = handlers;

  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const follow = (): void => {
      setText(input.value);
      show(document.activeElement === input);
    };
    const submit = (event: Event): void => {
      event.preventDefault();
      latest.current.submit();
    };
    for (const type of ['input', 'focus']) input.addEventListener(type, follow, { signal });
    input.addEventListener('blur', () => show(false), { signal });
    input.addEventListener('keydown', (event) => latest.current.onKeyDown(event), { signal });
    input.form?.addEventListener('submit', submit, { signal });
    follow();
    return () => listening.abort();
  }, [input]);

  useEffect(() => {
    const attributes = {
      role: 'combobox',
      autocomplete: 'off',
      maxlength: MAX_TEXT_LENGTH,
      'aria-autocomplete': 'list',
      'aria-controls': id,
      'aria-expanded': isOpen,
      'aria-activedescendant': active < 0 ? '' : id + active,
    };
    for (const [name, value] of Object.entries(attributes)) input.setAttribute(name, `${value}`);
    document.getElementById(id + active)?.scrollIntoView({ block: 'nearest' });
  }, [input, id, isOpen, active]);

  const count =
    isWanted && found && intl.formatMessage(searchMessages.total, { total: found.total });
  return (
    <>
      <div
        id={id}
        className="q-suggestions"
        role="listbox"
        aria-label={intl.formatMessage(messages.suggestions)}
        hidden={!isOpen}
      >
        {options.map(({ href, title, trail }, index) => (
          // eslint-disable-next-line jsx-a11y/click-events-have-key-events -- the field has the keys
          <div
            key={href}
            id={id + index}
            role="option"
            tabIndex={-1}
            aria-selected={index === active}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => go(href)}
          >
            {title}
            {trail && <small>{trail}</small>}
          </div>
        ))}
      </div>
      <div className={count && !isOpen ? 'q-suggestions' : 'q-visually-hidden'} aria-live="polite">
        {count && <p>{count}</p>}
      </div>
    </>
  );
}
