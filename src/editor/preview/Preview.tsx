import phoneIcon from 'lucide-static/icons/smartphone.svg';
import tabletIcon from 'lucide-static/icons/tablet.svg';
import { useState } from 'react';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import type { Content } from '../../registry/types/content';
import { DefaultView } from '../../site/views/DefaultView';
import { Flyout } from '../../widgets/parts/Flyout';
import { useDraftState } from '../draft/context';
import { IconButton } from '../frame/IconButton';
import { StyledFrame } from './StyledFrame';
import './preview.css';

const messages = defineMessages({
  title: { id: 'Preview', defaultMessage: 'Preview' },
  phone: { id: 'Phone', defaultMessage: 'Phone' },
  tablet: { id: 'Tablet', defaultMessage: 'Tablet' },
  width: { id: 'previewWidth', defaultMessage: '{width} pixels wide' },
});

const PHONE = { label: messages.phone, icon: phoneIcon, width: 375 };
const TABLET = { label: messages.tablet, icon: tabletIcon, width: 768 };

/** The unsaved page as a visitor would see it on a small screen. */
export function Preview({ onClose }: { onClose: () => void }): ReactElement {
  const intl = useIntl();
  const page = useDraftState((state) => state.page);
  const [shown, setShown] = useState(PHONE);
  const title = intl.formatMessage(messages.title);
  return (
    <Flyout title={title} position="center" className="q-preview" onClose={onClose}>
      <div className="q-preview-devices">
        {[PHONE, TABLET].map((device) => (
          <IconButton
            key={device.width}
            label={device.label}
            icon={device.icon}
            aria-pressed={device === shown}
            onClick={() => setShown(device)}
          />
        ))}
        <span role="status">{intl.formatMessage(messages.width, { width: shown.width })}</span>
      </div>
      <div className="q-preview-stage">
        <StyledFrame title={title} width={shown.width} onEscape={onClose}>
          <DefaultView content={page as Content} />
        </StyledFrame>
      </div>
    </Flyout>
  );
}
