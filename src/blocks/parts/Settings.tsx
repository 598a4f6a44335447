import type { ReactElement } from 'react';
import type { BlockEditProps } from '../../editor/canvas/editProps';
import { SidebarPortal } from '../../editor/sidebar/SidebarPortal';
import { titleOf } from '../../editor/titleOf';
import { translateSchema } from '../../registry/translateSchema';
import type { SchemaDefinition } from '../../registry/types/inferredData';
import { BlockDataForm } from '../../widgets/form/BlockDataForm';
import type { BlockDataFormProps } from '../../widgets/form/BlockDataForm';

interface Props extends Partial<Pick<BlockDataFormProps, 'formData' | 'onChangeField'>> {
  of: BlockEditProps;
  schema: SchemaDefinition;
}

/** The sidebar of a block whose schema has no defaults, and so stays out of a visitor's download. */
export function Settings({ of, schema, ...overrides }: Props): ReactElement | null {
  const { block, data, intl, blocksConfig, navRoot, contentType, onChangeBlock } = of;
  const blockConfig = blocksConfig[of.type];
  if (!of.selected || !blockConfig) return null;
  return (
    <SidebarPortal selected>
      <BlockDataForm
        {...{ block, blocksConfig, navRoot, contentType, onChangeBlock }}
        schema={translateSchema(schema, intl)}
        title={titleOf(blockConfig, intl)}
        formData={data}
        onChangeField={(name, value) => onChangeBlock(block, { ...data, [name]: value })}
        {...overrides}
      />
    </SidebarPortal>
  );
}
