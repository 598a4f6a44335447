import plusIcon from 'lucide-static/icons/plus.svg';
import { useState } from 'react';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import type { Place } from '../../document/operations/holders';
import { addBlock, createBlock } from '../draft/commands';
import { useDraft } from '../draft/context';
import { canRemove } from '../draft/rules';
import { IconButton } from '../frame/IconButton';
import { isEmptyText } from '../text/model/blockData';
import { BlockChooser } from './BlockChooser';

const messages = defineMessages({ add: { id: 'Add block', defaultMessage: 'Add block' } });

export function AddBlockButton({ place }: { place: Place }): ReactElement {
  const draft = useDraft();
  const intl = useIntl();
  const [isOpen, setIsOpen] = useState(false);

  function add(type: string): void {
    setIsOpen(false);
    const anchor = 'after' in place ? place.after : undefined;
    const data = anchor ? draft.block(anchor) : undefined;
    // An empty line only marks the spot, so another kind of block takes its place.
    const givesWay = isEmptyText(data) && canRemove(data) && data['@type'] !== type;
    const block = createBlock({ '@type': type }, draft.state.page, intl);
    addBlock(draft, block, place, givesWay ? anchor : undefined);
  }

  return (
    <>
      <IconButton
        label={messages.add}
        icon={plusIcon}
        aria-haspopup="dialog"
        onClick={() => setIsOpen(true)}
      />
      {isOpen && <BlockChooser place={place} onChoose={add} onClose={() => setIsOpen(false)} />}
    </>
  );
}
