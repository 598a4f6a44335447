import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import type { Results } from './fetchPage';
import { searchMessages } from './messages';
import './controls.css';

interface Props {
  id: string;
  results: Results | undefined;
  text: string;
  /** For screen readers only. */
  isHidden?: boolean;
}

/** Stays mounted whatever the results, because only a change to it is announced. */
export function ResultCount({ id, results, text, isHidden }: Props): ReactElement {
  const intl = useIntl();
  const { total = 0, page, pages = 0, failure } = results ?? {};
  return (
    <p
      id={id}
      className={isHidden ? 'q-visually-hidden' : 'q-search-count'}
      role="status"
      tabIndex={-1}
    >
      {results &&
        failure === undefined &&
        intl.formatMessage(searchMessages[text ? 'totalFor' : 'total'], { total, text })}
      {pages > 1 && (
        <span className="q-visually-hidden">
          . {intl.formatMessage(searchMessages.page, { page, pages })}
        </span>
      )}
    </p>
  );
}
