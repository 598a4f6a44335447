import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { enhanceSchema } from '../../document/blockSchema';
import { config } from '../../registry/config';
import type { BlocksConfig } from '../../registry/types/blocks';
import type { BlockData, Content, ItemSummary } from '../../registry/types/content';
import { InlineForm } from './InlineForm';
import type { InlineFormProps } from './InlineForm';
import { withVariationChoice } from './variationChoice';

export interface BlockDataFormProps extends InlineFormProps {
  blocksConfig?: BlocksConfig;
  navRoot?: Content;
  contentType?: string;
}

export function BlockDataForm(props: BlockDataFormProps): ReactElement {
  const { blocksConfig, navRoot, contentType, ...form } = props;
  const { block, onChangeBlock } = form;
  const intl = useIntl();
  const data = (form.formData ?? {}) as BlockData;
  const blockConfig = blocksConfig?.[data['@type']] ?? config.blocks.blocksConfig[data['@type']];
  const schema = withVariationChoice(
    enhanceSchema(form.schema, blockConfig, { intl, data, formData: data, navRoot, contentType }),
    blockConfig,
    intl,
  );

  function onChangeField(id: string, value: unknown, ...more: [ItemSummary?]): void {
    if (blockConfig?.dataAdapter && block && onChangeBlock) {
      const change = { block, data, id, value, item: more[0], onChangeBlock };
      blockConfig.dataAdapter(change);
    } else form.onChangeField(id, value, ...more);
  }

  return <InlineForm {...form} schema={schema} onChangeField={onChangeField} />;
}
