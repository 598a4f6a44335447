import plusIcon from 'lucide-static/icons/plus.svg';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { Icon } from '../../site/Icon';
import { useDraft } from '../draft/context';
import { usePanels } from '../frame/panels';
import { addChosen } from './addChosen';
import { choicesAt } from './choicesAt';
import './chooser.css';

const messages = defineMessages({
  choose: { id: 'Choose a block', defaultMessage: 'Choose a block' },
});

const MOST_SHOWN = 6;

/** An unfilled cell. It offers the types that its container takes, in a dialog if they are many. */
export function EmptyCell({ id }: { id: string }): ReactElement {
  const [draft, intl, { show }] = [useDraft(), useIntl(), usePanels()];
  const place = { after: id };
  const choices = choicesAt(draft, place, '', intl).flatMap((group) => group.choices);
  return (
    <div className="q-empty-cell">
      {choices.length > MOST_SHOWN ? (
        <button
          type="button"
          aria-haspopup="dialog"
          onClick={() => show({ name: 'chooser', place })}
        >
          <Icon name={plusIcon} size="1.125rem" />
          {intl.formatMessage(messages.choose)}
        </button>
      ) : (
        choices.map(({ type, title, block }) => (
          <button key={type} type="button" onClick={() => addChosen(draft, type, place, intl)}>
            <Icon name={block.icon ?? plusIcon} size="1.125rem" />
            {title}
          </button>
        ))
      )}
    </div>
  );
}
