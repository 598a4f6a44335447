import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import type { ItemSummary } from '../../../registry/types/content';
import { useListing } from '../../../widgets/browser/useListing';
import { linkMessages as messages } from './linkMessages';

const MOST_SHOWN = 6;

interface Props {
  text: string;
  onChoose: (item: ItemSummary) => void;
}

/** The best matches from the whole site. Give it the text as its key. */
export function PageMatches({ text, onChoose }: Props): ReactElement {
  const intl = useIntl();
  const { status, items } = useListing('', text);
  const shown = items.slice(0, MOST_SHOWN);
  const message = { loading: messages.searching, failed: messages.failed, loaded: messages.found };
  return (
    <div className="q-link-matches">
      <p role="status">{intl.formatMessage(message[status], { count: shown.length })}</p>
      {shown.map((item) => (
        <button key={item['@id']} type="button" data-stop onClick={() => onChoose(item)}>
          {item.title} <small>{item['@id']}</small>
        </button>
      ))}
    </div>
  );
}
