import type { ReactElement } from 'react';
import { defineMessages } from 'react-intl';
import { Button } from 'semantic-ui-react';
import { flattenToAppURL } from '../../document/appUrls';
import { changeBlock } from '../../document/operations/changeBlock';
import type { BlockEditProps } from '../../editor/canvas/editProps';
import { useDraft } from '../../editor/draft/context';
import { BlockSettings } from '../../editor/sidebar/BlockSettings';
import type { ItemSummary } from '../../registry/types/content';
import { BlockView } from '../../site/blocks/BlockView';
import { ImagePicker } from './edit/ImagePicker';
import './edit/edit.css';

const messages = defineMessages({
  replace: { id: 'Replace image', defaultMessage: 'Replace image' },
});

export function ImageEdit(props: BlockEditProps): ReactElement {
  const { id, data, properties, metadata, path, location, isContainer, intl } = props;
  const draft = useDraft();

  // An upload may end long after this render, so the block is read afresh.
  function setPicture({ '@id': url, title, image_field, image_scales }: ItemSummary): void {
    const current = draft.block(id);
    if (!current) return;
    const { image_field: _field, image_scales: _scales, ...kept } = current;
    const next = {
      ...kept,
      ...(image_scales && { image_scales }),
      ...(image_field && { image_field }),
      url: flattenToAppURL(url),
      alt: (url && (current.alt || title)) || '',
    };
    const isCurrent = draft.state.selection.blocks.includes(id);
    draft.change((page) => changeBlock(page, id, next), {
      focus: isCurrent ? { block: id, at: 'start' } : undefined,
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
          isEditMode
        />
      ) : (
        <ImagePicker onPick={setPicture} />
      )}
      <BlockSettings {...props} footer={data.url ? replace : undefined} />
    </>
  );
}
