import { memo, useContext, useMemo } from 'react';
import type { ReactElement } from 'react';
import { defineMessages, FormattedMessage } from 'react-intl';
import { EMPTY } from '../../document/regions';
import { BlockBoundary } from '../../site/blocks/BlockBoundary';
import { BlockView } from '../../site/blocks/BlockView';
import { RegionEditor } from '../../site/blocks/Region';
import { EmptyCell } from '../chooser/EmptyCell';
import { blocksConfigOf } from '../draft/containers';
import { useDraft } from '../draft/context';
import { BlockSettings } from '../sidebar/BlockSettings';
import { useEditProps } from './editProps';
import type { BlockPlacement } from './editProps';
import { Wrapped } from './hosted/Wrapped';
import { ListContext } from './listContext';

const messages = defineMessages({
  failed: {
    id: 'blockEditFailed',
    defaultMessage:
      'This “{type}” block has a fault and cannot be edited. Saving keeps it as it is.',
  },
  unknown: {
    id: 'blockEditUnknown',
    defaultMessage: 'This site has no block of the type “{type}”. Saving keeps it as it is.',
  },
});

function Notice({ kind, type }: { kind: keyof typeof messages; type: string }): ReactElement {
  return (
    <p className="q-block-notice">
      <FormattedMessage {...messages[kind]} values={{ type: String(type) }} />
    </p>
  );
}

function ConfiguredEdit(placement: BlockPlacement): ReactElement {
  const props = useEditProps(placement);
  const { id, data, properties, metadata, path, location, isContainer, blocksConfig } = props;
  const Edit = blocksConfig[props.type]?.edit;
  if (Edit && !data.readOnly)
    return (
      <Wrapped props={props}>
        <Edit {...props} />
      </Wrapped>
    );
  return (
    <Wrapped props={props}>
      <BlockView
        {...{ id, data, properties, metadata, path, location, isContainer, blocksConfig }}
        isEditMode
      />
      {!data.readOnly && <BlockSettings {...props} />}
    </Wrapped>
  );
}

interface Props extends BlockPlacement {
  /** A new value renders the block again. */
  drawing: number;
}

/** A block's edit component, or else its view with a sidebar made from its schema. */
export const BlockEdit = memo(function BlockEdit(props: Props): ReactElement {
  const { drawing: _drawing, ...placement } = props;
  const { id, stored } = placement;
  const type = stored['@type'];
  const blocksConfig = blocksConfigOf(useDraft().state.page, id);
  const List = useContext(ListContext);
  const isReadOnly = Boolean(stored.readOnly);
  const editor = useMemo(
    () => (List && !isReadOnly ? { block: id, List } : null),
    [id, List, isReadOnly],
  );
  // Some add-ons register this type, with an edit component that draws nothing.
  if (type === EMPTY) return <EmptyCell id={id} />;
  if (!Object.hasOwn(blocksConfig, type)) return <Notice kind="unknown" type={type} />;
  return (
    <BlockBoundary
      fallback={<Notice kind="failed" type={type} />}
      resetKey={placement.stored}
      offersRetry
    >
      <RegionEditor.Provider value={editor}>
        <ConfiguredEdit {...placement} />
      </RegionEditor.Provider>
    </BlockBoundary>
  );
});
