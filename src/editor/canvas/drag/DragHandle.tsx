import { draggable } from '@atlaskit/pragmatic-drag-and-drop/element/adapter';
import gripIcon from 'lucide-static/icons/grip-vertical.svg';
import { useEffect, useRef } from 'react';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { Icon } from '../../../site/Icon';
import { useDraft } from '../../draft/context';

const messages = defineMessages({ drag: { id: 'Drag to move', defaultMessage: 'Drag to move' } });

/** Drags the selected blocks. It is no tab stop: the buttons beside it do the same by keyboard. */
export function DragHandle(): ReactElement {
  const draft = useDraft();
  const handle = useRef<HTMLSpanElement>(null);
  useEffect(() => {
    const element = handle.current;
    return element ? draggable({ element, getInitialData: () => ({ draft }) }) : undefined;
  }, [draft]);
  return (
    <span
      ref={handle}
      className="q-tool q-drag-handle drag handle wrapper"
      title={useIntl().formatMessage(messages.drag)}
    >
      <Icon name={gripIcon} size="1.125rem" />
    </span>
  );
}
