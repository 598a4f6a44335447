import type { ReactElement } from 'react';
import { defineMessages } from 'react-intl';
import type { BlockEditProps } from '../../editor/canvas/editProps';
import { Placeholder } from '../parts/Placeholder';
import { Settings } from '../parts/Settings';
import { tocEntriesOf } from './entries';
import { tocSchema } from './schema';
import { TocView } from './View';

const messages = defineMessages({
  empty: { id: 'tocEmpty', defaultMessage: 'The page’s headings will be listed here.' },
});

export function TocEdit(props: BlockEditProps): ReactElement {
  const { data, blocksConfig, intl } = props;
  const isEmpty =
    tocEntriesOf(props.metadata ?? props.properties, data, blocksConfig, intl).length === 0;
  return (
    <>
      {isEmpty ? (
        <Placeholder icon={blocksConfig[props.type]?.icon}>
          <p>{intl.formatMessage(messages.empty)}</p>
        </Placeholder>
      ) : (
        <TocView {...props} isEditMode />
      )}
      <Settings of={props} schema={tocSchema({ data, intl })} />
    </>
  );
}
