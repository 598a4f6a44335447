import icon from 'lucide-static/icons/search.svg';
import type { InputHTMLAttributes, ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { Icon } from '../Icon';
import { searchMessages } from './messages';
import { MAX_TEXT_LENGTH } from './typedText';
import './controls.css';

interface Props extends InputHTMLAttributes<HTMLInputElement> {
  /** Without it, the button is a magnifying glass. */
  buttonLabel?: string;
}

export function SearchField({ buttonLabel, ...input }: Props): ReactElement {
  const label = useIntl().formatMessage(searchMessages.search);
  return (
    <div className="q-search-field">
      <input type="search" aria-label={label} maxLength={MAX_TEXT_LENGTH} {...input} />
      <button className="q-button" form={input.form}>
        {buttonLabel || <Icon name={icon} title={label} />}
      </button>
    </div>
  );
}
