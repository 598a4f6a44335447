import before from 'lucide-static/icons/chevron-left.svg';
import after from 'lucide-static/icons/chevron-right.svg';
import cross from 'lucide-static/icons/x.svg';
import { useEffect, useRef } from 'react';
import type { KeyboardEvent, ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import type { ItemSummary } from '../../../registry/types/content';
import { Icon } from '../../../site/Icon';
import { UniversalLink } from '../../../site/links/UniversalLink';
import { PreviewImage } from '../../../site/PreviewImage';
import { nameOf } from './parts';

const messages = defineMessages({
  gallery: { id: 'Image gallery', defaultMessage: 'Image gallery' },
  close: { id: 'Close', defaultMessage: 'Close' },
  previous: { id: 'Previous', defaultMessage: 'Previous' },
  next: { id: 'Next', defaultMessage: 'Next' },
  position: { id: '{position} of {count}', defaultMessage: '{position} of {count}' },
});

interface LightboxProps {
  pictures: ItemSummary[];
  index: number;
  /** Gets a picture's `@id`, or nothing once closed. */
  onShow: (id?: string) => void;
}

/** A native modal dialog, which holds the focus, closes on Escape and gives the focus back. */
export function Lightbox({ pictures, index, onShow }: LightboxProps): ReactElement | null {
  const intl = useIntl();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  const item = pictures[index];
  if (!item) return null;
  const count = pictures.length;
  const step = (by: number): void => onShow(pictures[(index + by + count) % count]?.['@id']);

  function onKeyDown({ key, altKey, metaKey, currentTarget }: KeyboardEvent): void {
    if (altKey || metaKey || (key !== 'ArrowLeft' && key !== 'ArrowRight')) return;
    const isRtl = getComputedStyle(currentTarget).direction === 'rtl';
    step((key === 'ArrowLeft') === isRtl ? 1 : -1);
  }

  return (
    <dialog
      ref={dialog}
      className="q-lightbox"
      aria-label={intl.formatMessage(messages.gallery)}
      onClose={() => onShow()}
      onKeyDown={onKeyDown}
    >
      <button type="button" onClick={() => dialog.current?.close()}>
        <Icon name={cross} title={intl.formatMessage(messages.close)} />
      </button>
      <PreviewImage
        key={item['@id']}
        item={item}
        alt={nameOf(item)}
        sizes="100vw"
        loading="eager"
      />
      <div className="q-lightbox-bar">
        <button type="button" hidden={count < 2} onClick={() => step(-1)}>
          <Icon name={before} title={intl.formatMessage(messages.previous)} />
        </button>
        <p aria-live="polite">
          <UniversalLink item={item}>{nameOf(item)}</UniversalLink>
          {item.description && <span>{item.description}</span>}
          <small>{intl.formatMessage(messages.position, { position: index + 1, count })}</small>
        </p>
        <button type="button" hidden={count < 2} onClick={() => step(1)}>
          <Icon name={after} title={intl.formatMessage(messages.next)} />
        </button>
      </div>
    </dialog>
  );
}
