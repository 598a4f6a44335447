import { memo } from 'react';
import type { ReactElement } from 'react';
import { defineMessages, FormattedMessage } from 'react-intl';
import { config } from '../../registry/config';
import { BlockBoundary } from '../../site/blocks/BlockBoundary';
import { BlockView } from '../../site/blocks/BlockView';
import { BlockSettings } from '../sidebar/BlockSettings';
import { useEditProps } from './editProps';
import type { BlockPlacement } from './editProps';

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
  const { id, data, properties, metadata, path, location, isContainer } = props;
  const Edit = props.blocksConfig[props.type]?.edit;
  if (Edit && !data.readOnly) return <Edit {...props} />;
  return (
    <>
      <BlockView {...{ id, data, properties, metadata, path, location, isContainer }} isEditMode />
      {!data.readOnly && <BlockSettings {...props} />}
    </>
  );
}

/** A block's edit component, or else its view with a sidebar made from its schema. */
export const BlockEdit = memo(function BlockEdit(placement: BlockPlacement): ReactElement {
  const type = placement.stored['@type'];
  if (!Object.hasOwn(config.blocks.blocksConfig, type))
    return <Notice kind="unknown" type={type} />;
  return (
    <BlockBoundary fallback={<Notice kind="failed" type={type} />} resetKey={placement.stored}>
      <ConfiguredEdit {...placement} />
    </BlockBoundary>
  );
});
