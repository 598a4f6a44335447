import type { ReactElement } from 'react';
import { defineMessages } from 'react-intl';
import type { BlockEditProps } from '../../editor/canvas/editProps';
import type { SchemaDefinition } from '../../registry/types/inferredData';
import { alignField } from '../parts/fields';
import { Placeholder } from '../parts/Placeholder';
import { Settings } from '../parts/Settings';
import { LeadImageView } from './View';

const messages = defineMessages({
  empty: {
    id: 'leadImageEmpty',
    defaultMessage: 'The page’s lead image shows here. Choose one in the sidebar’s Page tab.',
  },
  link: { id: 'Link to', defaultMessage: 'Link to' },
  newTab: { id: 'Open in a new tab', defaultMessage: 'Open in a new tab' },
});

const schema: SchemaDefinition = {
  properties: {
    align: alignField,
    href: { title: messages.link, widget: 'url' },
    openLinkInNewTab: { title: messages.newTab, type: 'boolean' },
  },
};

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
      <Settings of={props} schema={schema} />
    </>
  );
}
