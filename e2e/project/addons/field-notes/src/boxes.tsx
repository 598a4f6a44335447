import { defineBlock, RenderBlocks } from 'quoin-cms';
import type { BlockConfig, BlockViewProps } from 'quoin-cms';
import { BlockList } from 'quoin-cms/editor';
import type { BlockEditProps } from 'quoin-cms/editor';

const frame = { border: '1px solid var(--q-line)', padding: '1rem', marginBlock: '1rem' };

function BoxView({ data, metadata, properties }: BlockViewProps) {
  return (
    <div style={frame}>
      <RenderBlocks
        content={data}
        metadata={metadata ?? (properties as typeof metadata)}
        isContainer
      />
    </div>
  );
}

function BoxEdit({ block }: BlockEditProps) {
  return (
    <div style={frame}>
      <BlockList parent={block} />
    </div>
  );
}

const box: BlockConfig = {
  id: 'box',
  title: 'Box',
  view: BoxView,
  edit: BoxEdit,
  initialValue: ({ value }) => ({ blocks: {}, blocks_layout: { items: [] }, ...value }),
};

export const boxes = {
  box,
  notesBox: { ...box, id: 'notesBox', title: 'Notes only', allowedBlocks: ['slate'] },
  pairBox: { ...box, id: 'pairBox', title: 'Pair', maxLength: 2 },
};

export const sighting = defineBlock({
  id: 'sighting',
  title: 'Sighting',
  schema: { properties: { species: { title: 'Species' } }, required: ['species'] },
  view: ({ data }) => <p>Seen: {data.species}</p>,
});
