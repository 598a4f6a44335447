import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import type { Place } from '../../document/operations/holders';
import { Flyout } from '../../widgets/parts/Flyout';
import { useDraft } from '../draft/context';
import { ChoiceList } from './ChoiceList';
import { choicesAt } from './choicesAt';

const messages = defineMessages({ title: { id: 'Add block', defaultMessage: 'Add block' } });

interface Props {
  place: Place;
  onChoose: (type: string) => void;
  onClose: () => void;
}

export function BlockChooser({ place, onChoose, onClose }: Props): ReactElement {
  const [draft, intl] = [useDraft(), useIntl()];
  return (
    <Flyout title={intl.formatMessage(messages.title)} position="center" onClose={onClose}>
      <ChoiceList find={(search) => choicesAt(draft, place, search, intl)} onChoose={onChoose} />
    </Flyout>
  );
}
