import { useMemo, useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { isRecord } from '../../document/guards';
import { slateToHtml } from '../../document/paste/slateToHtml';
import type { SlateNode } from '../../registry/types/content';
import type { WidgetProps } from '../../registry/types/schema';
import { ReadOnlyWidget } from '../../widgets/object/ReadOnlyWidget';
import { TextareaWidget } from '../../widgets/text/TextareaWidget';
import { editableNodes } from './editableHtml';
import { SlateWidget } from './SlateWidget';

const messages = defineMessages({
  source: {
    id: 'richText.source',
    defaultMessage: 'Shown as HTML, because it holds markup that the text editor would lose.',
  },
});

const BLANK = { 'content-type': 'text/html', encoding: 'utf-8' };

export function RichTextWidget(props: WidgetProps): ReactElement {
  const { id, value, onChange } = props;
  const intl = useIntl();
  const stored = isRecord(value) ? value : { ...BLANK, data: value ?? '' };
  const html = stored.data ?? '';
  const isHtml = (stored['content-type'] ?? 'text/html') === 'text/html';
  // HTML cannot hold all that is being typed, such as a space at the end of a line.
  const typed = useRef<{ html: string; nodes?: SlateNode[] }>();
  const [sourceEdit, setSourceEdit] = useState<string>();
  const parsed = useMemo(() => {
    if (typeof html !== 'string' || !isHtml) return undefined;
    return typed.current?.html === html ? (typed.current.nodes ?? []) : editableNodes(html);
  }, [html, isHtml]);
  if (typeof html !== 'string') return <ReadOnlyWidget {...props} />;

  function store(data: string): void {
    const isBare = typeof value === 'string' && value !== '';
    if (!data && !props.default) onChange(id, undefined);
    else onChange(id, isBare ? data : { ...stored, data });
  }

  if (!parsed || sourceEdit === html) {
    return (
      <TextareaWidget
        {...props}
        value={html}
        description={isHtml ? intl.formatMessage(messages.source) : props.description}
        onChange={(_, text) => {
          setSourceEdit(String(text ?? ''));
          store(String(text ?? ''));
        }}
      />
    );
  }
  return (
    <SlateWidget
      {...props}
      value={parsed}
      default={undefined}
      onChange={(_, next) => {
        const nodes = next as SlateNode[] | undefined;
        typed.current = { html: slateToHtml(nodes ?? []), nodes };
        store(typed.current.html);
      }}
    />
  );
}
