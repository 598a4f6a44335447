import { BlocksForm, RenderBlocks, SidebarPortal } from '@plone/volto/components';
import { emptyBlocksForm } from '@plone/volto/helpers';
import { useState } from 'react';

// A container that keeps its blocks under a name of its own, where the editor does not look.

export const Aside = ({ data }) => <RenderBlocks content={data.note ?? {}} />;

export function AsideEdit({ block, data, selected, onChangeBlock }) {
  const [first] = useState(emptyBlocksForm);
  const [selectedBlock, setSelectedBlock] = useState(null);
  return (
    <>
      <BlocksForm
        properties={data.note ?? first}
        allowedBlocks={['slate', 'image']}
        selectedBlock={selected ? selectedBlock : null}
        onSelectBlock={setSelectedBlock}
        onChangeFormData={(note) => onChangeBlock(block, { ...data, note })}
      />
      <SidebarPortal selected={selected}>Settings of the aside</SidebarPortal>
    </>
  );
}
