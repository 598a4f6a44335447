import type { ReactElement } from 'react';
import { AddBlockDialog } from '../chooser/AddBlockDialog';
import { ConvertDialog } from '../convert/ConvertDialog';
import { Palette } from '../palette/Palette';
import { usePaletteKey } from '../palette/usePaletteKey';
import { Preview } from '../preview/Preview';
import { usePanels } from './panels';

export function Dialogs(): ReactElement | null {
  const { dialog, show } = usePanels();
  const close = (): void => show(undefined);
  usePaletteKey(show);
  if (!dialog) return null;
  if (dialog.name === 'chooser') return <AddBlockDialog place={dialog.place} onClose={close} />;
  if (dialog.name === 'convert') return <ConvertDialog onClose={close} />;
  return dialog.name === 'palette' ? <Palette onClose={close} /> : <Preview onClose={close} />;
}
