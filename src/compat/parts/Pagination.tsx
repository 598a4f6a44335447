import type { MouseEvent, ReactElement, SyntheticEvent } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { Pagination as Links } from '../../site/Pagination';

const messages = defineMessages({
  size: { id: 'Items per page', defaultMessage: 'Items per page' },
});

type Size = number | string;

interface Props {
  /** From 0. */
  current: number;
  /** The number of pages. */
  total: number;
  pageSize?: Size;
  pageSizes?: Size[];
  onChangePage: (event: SyntheticEvent, change: { value: number }) => void;
  onChangePageSize?: (event: SyntheticEvent, change: { value?: Size }) => void;
}

/** Volto's pagination keeps the page in its caller's state, not in the address. */
export function Pagination(props: Props): ReactElement {
  const { current, total, pageSize, pageSizes = [], onChangePage, onChangePageSize } = props;
  const intl = useIntl();

  function turn(event: MouseEvent): void {
    const link = (event.target as Element).closest('a');
    if (!link) return;
    event.preventDefault();
    onChangePage(event, { value: Number(link.hash.slice(1)) - 1 });
  }

  return (
    <div className="pagination-wrapper" onClickCapture={turn}>
      <Links page={current + 1} pages={total} hrefFor={(page) => `#${page}`} />
      {pageSize && pageSizes.length > 0 && (
        <label className="q-pagination">
          {intl.formatMessage(messages.size)}
          <select
            value={pageSize}
            onChange={(event) =>
              onChangePageSize?.(event, { value: pageSizes[event.target.selectedIndex] })
            }
          >
            {pageSizes.map((size) => (
              <option key={size}>{size}</option>
            ))}
          </select>
        </label>
      )}
    </div>
  );
}
