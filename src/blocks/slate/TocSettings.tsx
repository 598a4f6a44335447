import type { ReactElement } from 'react';
import { defineMessages } from 'react-intl';
import { blocksOf } from '../../document/blockFields';
import type { BlockEditProps } from '../../editor/canvas/editProps';
import type { SchemaDefinition } from '../../registry/types/inferredData';
import { Settings } from '../parts/Settings';
import { levelChoices } from '../toc/levelChoices';

const messages = defineMessages({
  override: {
    id: 'textOwnTocEntry',
    defaultMessage: 'Write its entry in the table of contents',
  },
  level: { id: 'Entry level', defaultMessage: 'Entry level' },
  text: { id: 'Entry text', defaultMessage: 'Entry text' },
});

/** How a text block is listed, on a page that has a table of contents. */
export function TocSettings(props: BlockEditProps): ReactElement | null {
  const blocks = Object.values(blocksOf(props.properties));
  if (!props.data.override_toc && !blocks.some((data) => data?.['@type'] === 'toc')) return null;
  const entry = {
    level: { title: messages.level, choices: levelChoices(props.intl) },
    entry_text: { title: messages.text },
  };
  const schema: SchemaDefinition = {
    properties: {
      override_toc: { title: messages.override, type: 'boolean' },
      ...(props.data.override_toc ? entry : {}),
    },
  };
  return <Settings of={props} schema={schema} />;
}
