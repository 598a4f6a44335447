import type { ReactElement } from 'react';
import { defineMessages } from 'react-intl';
import { Button } from 'semantic-ui-react';
import { changeBlock } from '../../document/operations/changeBlock';
import type { BlockEditProps } from '../../editor/canvas/editProps';
import { withPicture } from '../../editor/clipboard/uploads/pictures';
import { useDraft } from '../../editor/draft/context';
import { BlockSettings } from '../../editor/sidebar/BlockSettings';
import type { ItemSummary } from '../../registry/types/content';
import { BlockView } from '../../site/blocks/BlockView';
import { ImagePicker } from './edit/ImagePicker';
import { ImageView } from './View';
import './edit/edit.css';

const messages = defineMessages({
  replace: { id: 'Replace image', defaultMessage: 'Replace image' },
});

export function ImageEdit(props: BlockEditProps): ReactElement {
  const { id, data, properties, metadata, path, location, isContainer, intl } = props;
  const draft = useDraft();

  // The object browser answers long after this render, so the block is read afresh.
  function setPicture(picture: ItemSummary): void {
    const current = draft.block(id);
    if (!current) return;
    draft.change((page) => changeBlock(page, id, withPicture(current, picture)), {
      focus: { block: id, at: 'start' },
    });
  }

  const replace = (
    <div className="q-image-replace">
      <Button type="button" onClick={() => setPicture({ '@id': '' })}>
        {intl.formatMessage(messages.replace)}
      </Button>
    </div>
  );

  return (
    <>
      {data.url ? (
        <BlockView
          {...{ id, data, properties, metadata, path, location, isContainer }}
          view={ImageView}
          isEditMode
        />
      ) : (
        <ImagePicker block={id} onPick={setPicture} />
      )}
      <BlockSettings {...props} footer={data.url ? replace : undefined} />
    </>
  );
}
