import { defineBlock, Region } from 'quoin-cms';

const columns = {
  display: 'grid',
  gridTemplateColumns: '2fr 1fr',
  gap: '2rem',
  marginBlock: '2rem',
};

export const spread = defineBlock({
  id: 'spread',
  title: 'Spread',
  schema: {
    properties: {
      story: { title: 'Story', widget: 'blocks_layout', defaultBlockType: 'slate' },
      margin: {
        title: 'Margin',
        widget: 'blocks_layout',
        allowedBlocks: ['slate', 'sighting'],
        maxLength: 2,
      },
    },
  },
  view: (props) => (
    <div style={columns}>
      <Region of={props} name="story" />
      <Region of={props} name="margin" />
    </div>
  ),
});
