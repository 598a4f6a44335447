import cx from 'classnames';
import { useMemo } from 'react';
import type { ReactElement } from 'react';
import type { BlockViewProps } from '../../registry/types/blocks';
import { safeMarkup } from './safeMarkup';
import './view.css';

export function HtmlView({ data, className, style }: BlockViewProps): ReactElement {
  const markup = useMemo(() => ({ __html: safeMarkup(data.html) }), [data.html]);
  return (
    <div
      className={cx('block html q-html', className)}
      style={style}
      dangerouslySetInnerHTML={markup}
      suppressHydrationWarning
    />
  );
}
