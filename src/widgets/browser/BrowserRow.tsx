import check from 'lucide-static/icons/check.svg';
import chevron from 'lucide-static/icons/chevron-right.svg';
import page from 'lucide-static/icons/file-text.svg';
import picture from 'lucide-static/icons/image.svg';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import type { ItemSummary } from '../../registry/types/content';
import { Icon } from '../../site/Icon';

const messages = defineMessages({ open: { id: 'Open {name}', defaultMessage: 'Open {name}' } });

interface BrowserRowProps {
  item: ItemSummary;
  isChosen: boolean;
  /** Absent for an item that cannot be chosen. */
  onSelect?: () => void;
  onOpen: () => void;
}

function thumbnailOf(item: ItemSummary): string | undefined {
  const image = item.image_scales?.[item.image_field || 'image']?.[0];
  const download = (image?.scales?.thumb ?? image)?.download;
  return download && `${image?.base_path ?? item['@id']}/${download}`;
}

export function BrowserRow({ item, isChosen, onSelect, onOpen }: BrowserRowProps): ReactElement {
  const intl = useIntl();
  const name = item.title || item['@id'];
  const thumbnail = thumbnailOf(item);
  return (
    <li>
      <button
        type="button"
        className="q-browser-item"
        disabled={!onSelect && !item.is_folderish}
        aria-current={isChosen || undefined}
        onClick={onSelect ?? onOpen}
      >
        <span className="q-browser-thumbnail">
          {thumbnail ? (
            <img src={thumbnail} alt="" loading="lazy" />
          ) : (
            <Icon name={item['@type'] === 'Image' ? picture : page} />
          )}
        </span>
        <span className="q-browser-name">
          {name} <small>{item['@id']}</small>
        </span>
        {isChosen && <Icon name={check} />}
      </button>
      {Boolean(item.is_folderish) && (
        <button
          type="button"
          className="q-plain-button"
          aria-label={intl.formatMessage(messages.open, { name })}
          onClick={onOpen}
        >
          <Icon name={chevron} />
        </button>
      )}
    </li>
  );
}
