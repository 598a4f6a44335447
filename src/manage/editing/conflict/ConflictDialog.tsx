import { useState } from 'react';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { Button } from 'semantic-ui-react';
import type { Conflict, Side } from '../../../document/merge/types';
import type { Schema } from '../../../registry/types/schema';
import { Flyout } from '../../../widgets/parts/Flyout';
import './conflict.css';
import { conflictText, conflictTitle } from './describeConflict';
import type { Choices } from './settle';

const SIDES: Side[] = ['mine', 'theirs'];

const messages = defineMessages({
  title: { id: 'Choose what to keep', defaultMessage: 'Choose what to keep' },
  intro: {
    id: 'conflictIntro',
    defaultMessage:
      'This page has changed in the meantime. Everything else will be merged, but {count, plural, one {one part was} other {# parts were}} changed in both versions.',
  },
  mine: { id: 'Your version', defaultMessage: 'Your version' },
  theirs: { id: 'The other version', defaultMessage: 'The other version' },
  confirm: { id: 'Keep the chosen versions', defaultMessage: 'Keep the chosen versions' },
  cancel: { id: 'Not now', defaultMessage: 'Not now' },
});

interface Props {
  conflicts: Conflict[];
  schema: Schema;
  onAnswer: (choices?: Choices) => void;
}

export function ConflictDialog({ conflicts, schema, onAnswer }: Props): ReactElement {
  const intl = useIntl();
  // Nothing is chosen beforehand, so a stray Enter cannot overwrite anybody's work.
  const [choices, setChoices] = useState<Choices>({});
  const isComplete = conflicts.every(({ key }) => choices[key]);
  const actions = (
    <>
      <Button type="button" onClick={() => onAnswer()}>
        {intl.formatMessage(messages.cancel)}
      </Button>
      <Button type="button" primary disabled={!isComplete} onClick={() => onAnswer(choices)}>
        {intl.formatMessage(messages.confirm)}
      </Button>
    </>
  );
  return (
    <Flyout
      title={intl.formatMessage(messages.title)}
      position="center"
      className="q-conflicts"
      actions={actions}
      onClose={() => onAnswer()}
    >
      <p>{intl.formatMessage(messages.intro, { count: conflicts.length })}</p>
      {conflicts.map((conflict) => (
        <fieldset key={conflict.key}>
          <legend>{conflictTitle(conflict, schema, intl)}</legend>
          {SIDES.map((side) => (
            <label key={side}>
              <input
                type="radio"
                name={conflict.key}
                checked={choices[conflict.key] === side}
                onChange={() => setChoices({ ...choices, [conflict.key]: side })}
              />
              <strong>{intl.formatMessage(messages[side])}</strong>
              <span>{conflictText(conflict, side, intl)}</span>
            </label>
          ))}
        </fieldset>
      ))}
    </Flyout>
  );
}
