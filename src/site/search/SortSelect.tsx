import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { searchMessages } from './messages';
import { readSorting, sortToken } from './sorting';
import type { Sorting } from './sorting';
import './controls.css';

interface Props {
  name: string;
  form?: string;
  value: Sorting;
  choices: Array<[token: string, label: string]>;
  onChange: (sorting: Sorting) => void;
}

export function SortSelect({ value, choices, onChange, ...control }: Props): ReactElement {
  const intl = useIntl();
  return (
    <label className="q-search-choice">
      <span>{intl.formatMessage(searchMessages.sort)}</span>
      <select
        {...control}
        value={sortToken(value)}
        onChange={({ target }) => onChange(readSorting(target.value))}
      >
        {choices.map(([token, label]) => (
          <option key={token} value={token}>
            {label}
          </option>
        ))}
      </select>
    </label>
  );
}
