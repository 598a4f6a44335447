import type { ReactElement } from 'react';
import { defineMessages } from 'react-intl';
import { getBlocks } from '../../document/blockFields';
import type { BlockEditProps } from '../../editor/canvas/editProps';
import type { BlockConfig } from '../../registry/types/blocks';
import { Placeholder } from '../parts/Placeholder';
import { gridTemplates } from './templates';
import type { GridTemplate, GridTemplates } from './templates';

const messages = defineMessages({
  choose: { id: 'Choose a layout', defaultMessage: 'Choose a layout' },
});

function Sketch({ image, blocksData }: GridTemplate): ReactElement {
  if (image) return <img src={image} alt="" />;
  return (
    <span className="q-grid-sketch">
      {getBlocks(blocksData).map((_cell, index) => (
        // The ids are new at each render, and a click is lost if what it began on goes.
        <span key={index} />
      ))}
    </span>
  );
}

/** Offers the `templates` of a grid that has no cells. */
export function LayoutChooser(props: BlockEditProps): ReactElement {
  const { block, data, intl, onMutateBlock } = props;
  const grid: Partial<BlockConfig> = props.blocksConfig[props.type] ?? {};
  const { templates = gridTemplates, allowedBlocks = [], maxLength = Infinity } = grid;
  const onlyType = allowedBlocks.length === 1 ? allowedBlocks[0] : undefined;
  const offered = (templates as GridTemplates)(onlyType)(intl).filter(
    ({ blocksData }) => getBlocks(blocksData).length <= maxLength,
  );
  return (
    <Placeholder>
      <p>{intl.formatMessage(messages.choose)}</p>
      <div className="q-grid-layouts">
        {offered.map((template) => (
          <button
            key={template.id}
            type="button"
            onClick={() => onMutateBlock(block, { ...data, ...template.blocksData })}
          >
            <Sketch {...template} />
            {template.title}
          </button>
        ))}
      </div>
    </Placeholder>
  );
}
