import downloadIcon from 'lucide-static/icons/download.svg';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { isRecord } from '../../document/guards';
import { formatBytes } from '../formatBytes';
import { Icon } from '../Icon';
import { UniversalLink } from '../links/UniversalLink';
import './views.css';

const messages = defineMessages({
  download: { id: 'Download', defaultMessage: 'Download' },
  none: { id: 'There is no file here yet.', defaultMessage: 'There is no file here yet.' },
});

/** The name and size of the file in a field, with a link that saves it. */
export function Download({ file, href }: { file: unknown; href: string }): ReactElement {
  const intl = useIntl();
  if (!isRecord(file)) return <p className="q-notice">{intl.formatMessage(messages.none)}</p>;
  const { filename, size, width, height } = file;
  const facts = [
    /\.([a-z\d]{1,5})$/i.exec(String(filename))?.[1]?.toUpperCase(),
    Number(width) > 0 && `${width} × ${height}`,
    typeof size === 'number' && formatBytes(intl, size),
  ];
  return (
    <div className="q-download">
      <p>
        <strong>{String(filename ?? '')}</strong>
        <bdi>{facts.filter(Boolean).join(' · ')}</bdi>
      </p>
      <UniversalLink className="q-button" href={href}>
        <Icon name={downloadIcon} />
        {intl.formatMessage(messages.download)}
      </UniversalLink>
    </div>
  );
}
