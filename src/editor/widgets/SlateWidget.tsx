import type { ReactElement } from 'react';
import { isSlateElement } from '../../document/plaintext';
import type { SlateNode } from '../../registry/types/content';
import type { WidgetProps } from '../../registry/types/schema';
import { renderNodes } from '../../site/slate/renderNodes';
import { FormFieldWrapper } from '../../widgets/form/FormFieldWrapper';
import { ReadOnlyWidget } from '../../widgets/object/ReadOnlyWidget';
import { RichTextEditor } from '../text/RichTextEditor';
import './richText.css';

const paragraph = (text: string): SlateNode[] => [{ type: 'p', children: [{ text }] }];
const EMPTY = paragraph('');

function nodesOf(value: unknown): SlateNode[] | undefined {
  if (!value) return EMPTY;
  if (typeof value === 'string') return paragraph(value);
  if (!Array.isArray(value) || !value.every(isSlateElement)) return undefined;
  return value.length > 0 ? value : EMPTY;
}

export function SlateWidget(props: WidgetProps): ReactElement {
  const { id, title = id, onChange } = props;
  const nodes = nodesOf(props.value);
  if (!nodes) return <ReadOnlyWidget {...props} />;

  function change(next: SlateNode[]): void {
    const text = JSON.stringify(next);
    if (text === JSON.stringify(nodes)) return;
    onChange(id, text === JSON.stringify(EMPTY) && !props.default ? undefined : next);
  }

  return (
    <FormFieldWrapper {...props}>
      <div className="q-control q-rich-field">
        {props.isDisabled ? (
          renderNodes(nodes)
        ) : (
          <RichTextEditor
            value={nodes}
            label={title}
            placeholder={props.placeholder}
            // eslint-disable-next-line jsx-a11y/no-autofocus -- only when the form asks for it
            autoFocus={props.focus}
            onChange={change}
          />
        )}
      </div>
    </FormFieldWrapper>
  );
}
