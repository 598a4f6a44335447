import icon from 'lucide-static/icons/download.svg';
import { Icon } from 'quoin-cms';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import type { IntlShape } from 'react-intl';
import { messages } from './messages';
import type { ShownPage } from './types';

function countText(intl: IntlShape, { rows, page, pageSize, total, rowCount }: ShownPage): string {
  const first = (page - 1) * pageSize + 1;
  const range = { first, last: first + rows.length - 1, total };
  const shown = intl.formatMessage(total > rows.length ? messages.range : messages.count, range);
  return total < rowCount ? intl.formatMessage(messages.filtered, { shown, rowCount }) : shown;
}

export function Footer(props: { page: ShownPage; hideDownload: boolean }): ReactElement {
  const intl = useIntl();
  const { name, download } = props.page.file;
  return (
    <div className="q-datatable-bar">
      <span role="status">{countText(intl, props.page)}</span>
      {!props.hideDownload && (
        <a href={download} download>
          <Icon name={icon} size="1rem" />
          {intl.formatMessage(messages.download, { name })}
        </a>
      )}
    </div>
  );
}
