import type { BlockViewProps, InferredData } from 'quoin-cms';
import { FormattedMessage } from 'react-intl';
import { messages } from './messages';
import type { schema } from './schema';
import './note.css';

type Props = BlockViewProps<InferredData<typeof schema>>;

// A file that exports only components is replaced in the open page when you save it.
export function NoteView({ data, className = '', style, isEditMode }: Props) {
  if (!data.text && !isEditMode) return null;
  const label = data.tone === 'warning' ? messages.warning : messages.tip;
  return (
    <div role="note" className={`note-my-addon ${className}`} style={style} data-tone={data.tone}>
      <strong>
        <FormattedMessage {...label} />
      </strong>
      <p>{data.text || <FormattedMessage {...messages.empty} />}</p>
    </div>
  );
}
