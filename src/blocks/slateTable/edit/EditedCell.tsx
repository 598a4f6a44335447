import { memo, useState } from 'react';
import type { KeyboardEvent, ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { defineMessages, useIntl } from 'react-intl';
import { RichTextEditor } from '../../../editor/text/RichTextEditor';
import type { SlateNode } from '../../../registry/types/content';
import { renderNodes } from '../../../site/slate/renderNodes';
import type { Edge } from './caret';
import type { Place } from './operations';

const messages = defineMessages({
  cell: { id: 'tableCell', defaultMessage: 'Row {row}, column {column}' },
});

export interface CellEvents {
  onChange: (place: Place, value: SlateNode[]) => void;
  onFocus: (place: Place) => void;
  onKeyDown: (place: Place, event: KeyboardEvent) => void;
}

interface Props extends Place {
  value?: SlateNode[];
  isActive: boolean;
  /** Each new object puts the caret in this cell. */
  request?: { edge: Edge };
  events: CellEvents;
}

/** Plain markup, but for the cell with the caret and the one under the pointer. */
export const EditedCell = memo(function EditedCell(props: Props): ReactElement {
  const { row, column, value, isActive, request, events } = props;
  const intl = useIntl();
  const [isPointedAt, setIsPointedAt] = useState(false);
  const [opened, setOpened] = useState({ request, times: 0 });
  if (request && request !== opened.request) setOpened({ request, times: opened.times + 1 });
  const Tag = row === 0 ? 'th' : 'td';
  const place = { row, column };
  const label = intl.formatMessage(messages.cell, { row: row + 1, column: column + 1 });
  return (
    <Tag
      // At once, so that the press that follows lands in the editor and sets its caret.
      onPointerEnter={() => flushSync(() => setIsPointedAt(true))}
      onMouseLeave={() => setIsPointedAt(false)}
      onFocus={() => events.onFocus(place)}
    >
      {isActive || isPointedAt ? (
        <RichTextEditor
          key={opened.times}
          inlineOnly
          value={value}
          label={label}
          // eslint-disable-next-line jsx-a11y/no-autofocus -- the person moved the caret here
          autoFocus={request?.edge}
          onChange={(next) => events.onChange(place, next)}
          onKeyDown={(event) => events.onKeyDown(place, event)}
        />
      ) : (
        <div className="q-table-text">
          <span className="q-visually-hidden">{label}</span>
          {renderNodes(value)}
        </div>
      )}
    </Tag>
  );
});
