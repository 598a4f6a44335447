import { useEffect, useRef } from 'react';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { useHistory } from 'react-router-dom';
import { MAX_SEARCH_LENGTH } from '../table/tableState';
import { messages } from './messages';

interface Props {
  tableKey: string;
  name: string;
  search: string;
  hrefFor: (search: string) => string;
}

/** A plain GET form. With scripts it leads to the same address without loading a document. */
export function FilterForm({ tableKey, name, search, hrefFor }: Props): ReactElement {
  const intl = useIntl();
  const history = useHistory();
  const input = useRef<HTMLInputElement>(null);
  const known = useRef(search);
  const [path, query] = hrefFor('').split('?');

  // Follows Back and links, but leaves alone what is typed while the rows load.
  useEffect(() => {
    if (input.current && search !== known.current) input.current.value = search;
    known.current = search;
  }, [search]);

  function apply(typed: string): void {
    known.current = typed.trim();
    history.push(hrefFor(known.current));
  }

  return (
    <form
      role="search"
      aria-label={intl.formatMessage(messages.filterName, { name })}
      action={`${path}#${tableKey}`}
      onSubmit={(event) => {
        event.preventDefault();
        apply(input.current?.value ?? '');
      }}
    >
      {[...new URLSearchParams(query)].map(([other, value], index) => (
        <input key={index} type="hidden" name={other} value={value} />
      ))}
      <input
        ref={input}
        type="search"
        name={`${tableKey}.q`}
        defaultValue={search}
        maxLength={MAX_SEARCH_LENGTH}
        aria-label={intl.formatMessage(messages.filterRows)}
        placeholder={intl.formatMessage(messages.filterRows)}
        onChange={({ target }) => !target.value && search && apply('')}
      />
      <button>{intl.formatMessage(messages.filter)}</button>
    </form>
  );
}
