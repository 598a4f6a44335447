import type { ReactElement } from 'react';
import { baseBlockSchema } from '../../document/blockSchema';
import { regionFields } from '../../document/regions';
import type { BlockConfig } from '../../registry/types/blocks';
import { BlockDataForm } from '../../widgets/form/BlockDataForm';
import { sidebarSchema } from '../../widgets/form/blockScope';
import { visibleFieldsets } from '../../widgets/form/fieldsets';
import type { BlockEditProps } from '../canvas/editProps';
import { titleOf } from '../titleOf';
import { SidebarPortal } from './SidebarPortal';

interface Props extends BlockEditProps {
  footer?: ReactElement;
}

/** Regions are edited on the canvas, which leaves such a block no settings. */
function hasOnlyRegions(block: BlockConfig, { data, intl }: BlockEditProps): boolean {
  const schema = regionFields(block, data, intl).size > 0 && sidebarSchema(block, data, intl);
  return schema ? visibleFieldsets(schema).length === 0 : false;
}

/** The sidebar that a block's `blockSchema` describes. */
export function BlockSettings({ footer, ...props }: Props): ReactElement | null {
  const { block, data, selected, intl, blocksConfig, navRoot, contentType, onChangeBlock } = props;
  const blockConfig = blocksConfig[props.type];
  const schema = selected && baseBlockSchema(blockConfig, { ...props, props });
  if (!blockConfig || !schema || (!footer && hasOnlyRegions(blockConfig, props))) return null;
  return (
    <SidebarPortal selected>
      <BlockDataForm
        {...{ schema, block, blocksConfig, navRoot, contentType, onChangeBlock, footer }}
        title={titleOf(blockConfig, intl)}
        formData={data}
        errors={props.blocksErrors}
        onChangeField={(name, value) => onChangeBlock(block, { ...data, [name]: value })}
      />
    </SidebarPortal>
  );
}
