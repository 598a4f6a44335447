import cx from 'classnames';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import type { BlockViewProps } from '../../registry/types/blocks';
import '../parts/embed.css';
import { mapAddress } from './mapAddress';
import './view.css';

const messages = defineMessages({ map: { id: 'Map', defaultMessage: 'Map' } });

export function MapsView(props: BlockViewProps): ReactElement | null {
  const { data, className, style, isEditMode } = props;
  const intl = useIntl();
  const address = mapAddress(data.url);
  if (!address) return null;
  return (
    <div className={cx('block maps align q-embed', data.align as string, className)} style={style}>
      {/* The key makes a new frame for a new address. Changing `src` would add to the history. */}
      <iframe
        key={address}
        loading="lazy"
        sandbox="allow-scripts allow-same-origin allow-forms allow-popups allow-popups-to-escape-sandbox"
        allow="fullscreen"
        src={address}
        title={(data.title as string | undefined) || intl.formatMessage(messages.map)}
        tabIndex={isEditMode ? -1 : undefined}
      />
    </div>
  );
}
