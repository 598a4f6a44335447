import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import type { Place } from '../../document/operations/holders';
import { useDraft } from '../draft/context';
import { addChosen } from './addChosen';
import { BlockChooser } from './BlockChooser';

interface Props {
  place: Place;
  onClose: () => void;
}

export function AddBlockDialog({ place, onClose }: Props): ReactElement {
  const draft = useDraft();
  const intl = useIntl();

  function add(type: string): void {
    onClose();
    addChosen(draft, type, place, intl);
  }

  return <BlockChooser place={place} onChoose={add} onClose={onClose} />;
}
