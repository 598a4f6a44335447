import type { ReactElement } from 'react';
import { defineMessages } from 'react-intl';
import type { BlockEditProps } from '../../editor/canvas/editProps';
import { AddressPrompt } from '../parts/AddressPrompt';
import { Settings } from '../parts/Settings';
import { mapAddress } from './mapAddress';
import { readEmbedCode } from './readEmbedCode';
import { mapsSchema } from './schema';
import { MapsView } from './View';

const messages = defineMessages({
  prompt: { id: 'mapPrompt', defaultMessage: 'Paste the embed code of a map' },
  refusal: {
    id: 'mapRefusal',
    defaultMessage:
      'This holds no map address that starts with https://. Look for “Share” or “Embed” in the map service, and copy the code that it offers.',
  },
});

export function MapsEdit(props: BlockEditProps): ReactElement {
  const { block, data, onChangeBlock } = props;

  function onChangeField(name: string, value: unknown): void {
    const isCode = name === 'url' && typeof value === 'string' && value.includes('<');
    onChangeBlock(block, { ...data, [name]: (isCode && readEmbedCode(value)) || value });
  }

  return (
    <>
      {mapAddress(data.url) ? (
        <MapsView {...props} isEditMode />
      ) : (
        <AddressPrompt
          of={props}
          label={messages.prompt}
          refusal={messages.refusal}
          read={readEmbedCode}
        />
      )}
      <Settings of={props} schema={mapsSchema} onChangeField={onChangeField} />
    </>
  );
}
