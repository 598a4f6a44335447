import fallbackIcon from 'lucide-static/icons/square.svg';
import { memo } from 'react';
import type { CSSProperties, ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { config } from '../../registry/config';
import { Icon } from '../../site/Icon';
import { typeTitle } from '../titleOf';
import type { Row } from './outlineRows';

const messages = defineMessages({ panel: { id: 'Panel', defaultMessage: 'Panel' } });

interface Props extends Row {
  isSelected: boolean;
  isTabStop: boolean;
  onChoose: (id: string, extend: boolean) => void;
}

export const OutlineRow = memo(function OutlineRow(props: Props): ReactElement {
  const { id, type, level, excerpt, isHeading, isSelected, isTabStop, onChoose } = props;
  const intl = useIntl();
  const title = props.isPanel ? intl.formatMessage(messages.panel) : typeTitle(type, intl);
  return (
    <button
      type="button"
      role="treeitem"
      aria-level={level}
      aria-selected={isSelected}
      aria-label={excerpt ? `${title}: ${excerpt}` : title}
      tabIndex={isTabStop ? 0 : -1}
      style={{ '--q-level': level } as CSSProperties}
      onClick={({ shiftKey }) => onChoose(id, shiftKey)}
    >
      <Icon name={config.blocks.blocksConfig[type]?.icon ?? fallbackIcon} size="1rem" />
      {isHeading ? <strong>{excerpt || title}</strong> : <span>{excerpt || title}</span>}
    </button>
  );
});
