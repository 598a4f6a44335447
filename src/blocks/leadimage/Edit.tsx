import type { ReactElement } from 'react';
import { defineMessages } from 'react-intl';
import type { BlockEditProps } from '../../editor/canvas/editProps';
import { Placeholder } from '../parts/Placeholder';
import { Settings } from '../parts/Settings';
import { leadImageSchema } from './schema';
import { LeadImageView } from './View';

const messages = defineMessages({
  empty: {
    id: 'leadImageEmpty',
    defaultMessage: 'The page’s lead image shows here. Choose one in the sidebar’s Page tab.',
  },
});

export function LeadImageEdit(props: BlockEditProps): ReactElement {
  return (
    <>
      {(props.metadata ?? props.properties).image ? (
        <LeadImageView {...props} isEditMode />
      ) : (
        <Placeholder icon={props.blocksConfig[props.type]?.icon}>
          <p>{props.intl.formatMessage(messages.empty)}</p>
        </Placeholder>
      )}
      <Settings of={props} schema={leadImageSchema} />
    </>
  );
}
