import { useId, useRef } from 'react';
import type { ChangeEvent, KeyboardEvent, ReactElement } from 'react';
import { changeField } from '../../document/operations/changeField';
import { neighbourOf } from '../../document/operations/outline';
import type { BlockEditProps } from '../canvas/editProps';
import { useFocusRequest } from '../canvas/useFocusRequest';
import { useDraft, useDraftState } from '../draft/context';
import type { TextSelection } from '../draft/types';
import { keyName } from '../keys';
import { isEmptyText } from './model/blockData';
import { arrowsInside, selectIn } from './textarea';
import './fieldText.css';

interface FieldTextProps extends BlockEditProps {
  /** The page field to edit. */
  field: string;
  label: string;
  placeholder: string;
  /** The view's tag and class, which give the text its look. */
  as: 'h1' | 'p';
  viewClass: string;
}

function selectionOf({ selectionStart, selectionEnd }: HTMLTextAreaElement): TextSelection {
  return { anchor: selectionStart, focus: selectionEnd };
}

/** Edits a plain, one-paragraph field of the page in place. */
export function FieldText(props: FieldTextProps): ReactElement {
  const { block, field, label, placeholder, as: Tag, viewClass, data } = props;
  const draft = useDraft();
  const text = useDraftState(({ page }) => String(page[field] ?? ''));
  const errors = useDraftState((state) => state.errors[field]);
  const input = useRef<HTMLTextAreaElement>(null);
  const errorId = useId();

  useFocusRequest(block, (caret) => selectIn(input.current, caret));

  function onChange({ target }: ChangeEvent<HTMLTextAreaElement>): void {
    const value = target.value.replace(/\n+/g, ' ');
    const options = { run: `field:${field}`, text: selectionOf(target) };
    draft.change((page) => changeField(page, field, value), options);
  }

  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>): void {
    const { currentTarget: area } = event;
    const key = keyName(event.nativeEvent);
    const next = neighbourOf(draft.state.page, block, 1);
    draft.selectText(block, selectionOf(area));
    if (key === 'enter' && next && isEmptyText(draft.block(next))) {
      event.preventDefault();
      return draft.focus(next);
    }
    props.handleKeyDown(event, props.index, block, area, arrowsInside(area));
  }

  return (
    <>
      <Tag className={`${viewClass} q-field-text`} data-text={text}>
        <textarea
          ref={input}
          rows={1}
          value={text}
          placeholder={typeof data.placeholder === 'string' ? data.placeholder : placeholder}
          aria-label={label}
          aria-invalid={errors && true}
          aria-describedby={errors && errorId}
          onChange={onChange}
          onKeyDown={onKeyDown}
        />
      </Tag>
      {errors && (
        <p id={errorId} className="q-field-text-error">
          {errors.join(' ')}
        </p>
      )}
    </>
  );
}
