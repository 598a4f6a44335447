import cx from 'classnames';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { activeVariation } from '../../document/extensions/resolve';
import type { BlockViewProps } from '../../registry/types/blocks';
import { tocEntriesOf } from './entries';
import { EntryList } from './EntryList';
import './view.css';

const messages = defineMessages({
  contents: { id: 'Table of contents', defaultMessage: 'Table of contents' },
});

export function TocView(props: BlockViewProps): ReactElement | null {
  const { data, blocksConfig, className, style, isEditMode } = props;
  const intl = useIntl();
  const entries = tocEntriesOf(props.metadata ?? props.properties, data, blocksConfig, intl);
  if (entries.length === 0) return null;
  const variation = activeVariation(blocksConfig[data['@type']], data);
  const isMenu = variation?.id === 'horizontalMenu';
  const title = data.title as string | undefined;
  return (
    <nav
      className={cx('block table-of-contents', variation?.id, className, {
        'q-toc': !variation?.view,
        'q-toc-sticky': isMenu && data.sticky && !isEditMode,
      })}
      style={style}
      aria-label={title || intl.formatMessage(messages.contents)}
    >
      {variation?.view ? (
        <variation.view {...props} variation={variation} tocEntries={entries} />
      ) : (
        <>
          {title && !data.hide_title && <h2>{title}</h2>}
          <EntryList {...{ entries, isEditMode }} as={data.ordered && !isMenu ? 'ol' : 'ul'} />
        </>
      )}
    </nav>
  );
}
