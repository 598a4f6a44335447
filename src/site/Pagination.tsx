import { Fragment } from 'react';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { UniversalLink } from './links/UniversalLink';
import './pagination.css';

const messages = defineMessages({
  pages: { id: 'Pagination', defaultMessage: 'Pagination' },
  page: { id: 'Page {number}', defaultMessage: 'Page {number}' },
  previous: { id: 'Previous', defaultMessage: 'Previous' },
  next: { id: 'Next', defaultMessage: 'Next' },
});

export interface PaginationProps {
  /** From 1. */
  page: number;
  pages: number;
  hrefFor: (page: number) => string;
  /** Tells this navigation from others on the page. */
  label?: string;
}

export function Pagination({ page, pages, hrefFor, label }: PaginationProps): ReactElement | null {
  const intl = useIntl();
  if (!(pages > 1)) return null;
  // An ellipsis never stands for a single page.
  const near = [page === 4 ? 2 : 1, page - 1, page, page + 1, page === pages - 3 ? pages - 1 : 1];
  const numbers = [...new Set([1, ...near, pages])]
    .filter((number) => number >= 1 && number <= pages)
    .sort((a, b) => a - b);
  return (
    <nav className="q-pagination" aria-label={label || intl.formatMessage(messages.pages)}>
      {page > 1 && (
        <UniversalLink href={hrefFor(page - 1)} rel="prev">
          {intl.formatMessage(messages.previous)}
        </UniversalLink>
      )}
      {numbers.map((number, index) => (
        <Fragment key={number}>
          {number - (numbers[index - 1] ?? 0) > 1 && <span aria-hidden>…</span>}
          <UniversalLink
            href={hrefFor(number)}
            aria-label={intl.formatMessage(messages.page, { number })}
            aria-current={number === page ? 'page' : undefined}
          >
            {number}
          </UniversalLink>
        </Fragment>
      ))}
      {page < pages && (
        <UniversalLink href={hrefFor(page + 1)} rel="next">
          {intl.formatMessage(messages.next)}
        </UniversalLink>
      )}
    </nav>
  );
}
