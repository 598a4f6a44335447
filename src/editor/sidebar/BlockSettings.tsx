import type { ReactElement } from 'react';
import { baseBlockSchema } from '../../document/blockSchema';
import { BlockDataForm } from '../../widgets/form/BlockDataForm';
import type { BlockEditProps } from '../canvas/editProps';
import { titleOf } from '../titleOf';
import { SidebarPortal } from './SidebarPortal';

interface Props extends BlockEditProps {
  footer?: ReactElement;
}

/** The sidebar that a block's `blockSchema` describes. */
export function BlockSettings({ footer, ...props }: Props): ReactElement | null {
  const { block, data, selected, intl, blocksConfig, navRoot, contentType, onChangeBlock } = props;
  const blockConfig = blocksConfig[props.type];
  const schema = selected && baseBlockSchema(blockConfig, { ...props, props });
  if (!blockConfig || !schema) return null;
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
