import cx from 'classnames';
import { useRef } from 'react';
import type { ElementType, KeyboardEvent, ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import type { BlockEditProps } from '../../canvas/editProps';
import { arrowsInside, selectIn } from '../textarea';
import { FocusTaker } from './FocusTaker';
import '../fieldText.css';

const messages = defineMessages({
  label: { id: 'Heading', defaultMessage: 'Heading' },
  placeholder: { id: 'Type the heading…', defaultMessage: 'Type the heading…' },
});

interface Props extends Partial<BlockEditProps> {
  block: string;
  /** The key of the block's data to edit. */
  fieldDataName?: string;
  /** Or else, the page's field. */
  fieldName?: string;
  renderTag?: ElementType;
  renderClassName?: string;
  placeholder?: string;
}

/** Edits one line of plain text in place, in the look of the tag and class that it is given. */
export function LineText(props: Props): ReactElement {
  const { block, data, fieldDataName, fieldName = 'title', index = 0 } = props;
  const { renderTag: Tag = 'h1', renderClassName = 'documentFirstHeading' } = props;
  const intl = useIntl();
  const input = useRef<HTMLTextAreaElement>(null);
  const page = props.metadata ?? props.properties;
  const text = String((fieldDataName ? data?.[fieldDataName] : page?.[fieldName]) ?? '');
  const hint = typeof data?.placeholder === 'string' ? data.placeholder : props.placeholder;

  function change(line: string): void {
    if (!fieldDataName) props.onChangeField?.(fieldName, line);
    else if (data) props.onChangeBlock?.(block, { ...data, [fieldDataName]: line });
  }

  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>): void {
    const area = event.currentTarget;
    props.handleKeyDown?.(event, index, block, area, arrowsInside(area));
  }

  return (
    <Tag className={cx(renderClassName, 'q-field-text')} data-text={text}>
      <textarea
        ref={input}
        rows={1}
        value={text}
        readOnly={props.editable === false}
        aria-label={intl.formatMessage(messages.label)}
        placeholder={hint ?? intl.formatMessage(messages.placeholder)}
        onChange={({ target }) => change(target.value.replace(/\n+/g, ' '))}
        onKeyDown={onKeyDown}
      />
      <FocusTaker block={block} focus={(caret) => selectIn(input.current, caret)} />
    </Tag>
  );
}
