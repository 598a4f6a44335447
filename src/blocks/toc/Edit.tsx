import type { ReactElement } from 'react';
import { defineMessages } from 'react-intl';
import type { BlockEditProps } from '../../editor/canvas/editProps';
import type { SchemaDefinition } from '../../registry/types/inferredData';
import { Placeholder } from '../parts/Placeholder';
import { Settings } from '../parts/Settings';
import { tocEntriesOf } from './entries';
import { levelChoices } from './levelChoices';
import { TocView } from './View';

const messages = defineMessages({
  empty: { id: 'tocEmpty', defaultMessage: 'The page’s headings will be listed here.' },
  title: { id: 'Title', defaultMessage: 'Title' },
  hideTitle: { id: 'Hide title', defaultMessage: 'Hide title' },
  levels: { id: 'Heading levels', defaultMessage: 'Heading levels' },
  levelsHelp: { id: 'tocLevelsHelp', defaultMessage: 'Leave empty to list all headings.' },
  ordered: { id: 'Numbered', defaultMessage: 'Numbered' },
  sticky: { id: 'tocSticky', defaultMessage: 'Keep in view while scrolling' },
});

function schemaFor({ data, intl }: BlockEditProps): SchemaDefinition {
  return {
    properties: {
      title: { title: messages.title },
      hide_title: { title: messages.hideTitle, type: 'boolean' },
      levels: {
        title: messages.levels,
        description: messages.levelsHelp,
        isMulti: true,
        choices: levelChoices(intl),
      },
      ...(data.variation === 'horizontalMenu'
        ? { sticky: { title: messages.sticky, type: 'boolean' } }
        : { ordered: { title: messages.ordered, type: 'boolean' } }),
    },
  };
}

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
      <Settings of={props} schema={schemaFor(props)} />
    </>
  );
}
