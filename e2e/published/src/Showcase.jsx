import { BlockChooserButton, RenderBlocks } from '@plone/volto/components';
import EditBlock from '@plone/volto/components/manage/Blocks/Block/Edit';

// A container that draws its one block itself.

export const Showcase = ({ data }) => <RenderBlocks content={data} />;

export function ShowcaseEdit({ block, data, onChangeBlock }) {
  const id = `${block}-shown`;
  const show = (_, child) =>
    onChangeBlock(block, { ...data, blocks: { [id]: child }, blocks_layout: { items: [id] } });
  if (data.blocks?.[id]) return <EditBlock id={id} data={data.blocks[id]} onChangeBlock={show} />;
  return <BlockChooserButton block={id} allowedBlocks={['slate', 'image']} onMutateBlock={show} />;
}
