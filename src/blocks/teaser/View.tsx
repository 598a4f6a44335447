import type { ReactElement } from 'react';
import { activeVariation } from '../../document/extensions/resolve';
import { config } from '../../registry/config';
import type { BlockViewProps } from '../../registry/types/blocks';
import { DefaultTemplate } from './DefaultTemplate';
import { lazyTemplate } from './lazyTemplate';
import type { TeaserData } from './schema';
import { firstLink } from './target';

/** Draws the renderer for the target's type, or else the variation. Without a target, nothing. */
export function TeaserView(props: BlockViewProps<TeaserData>): ReactElement | null {
  const { data, blocksConfig = config.blocks.blocksConfig } = props;
  const target = firstLink(data.href);
  if (!target) return null;
  const type = target['@type'];
  const forType = type && config.getComponent({ name: 'Teaser', dependencies: [type] }).component;
  const chosen = forType || activeVariation(blocksConfig[data['@type']], data)?.template;
  // The default's code came with this file, so it need not be waited for.
  const Template = chosen && chosen !== lazyTemplate ? chosen : DefaultTemplate;
  const href = Array.isArray(data.href) && data.href[0] === target ? data.href : [target];
  return <Template {...props} data={{ ...data, href }} isEditMode={!!props.isEditMode} />;
}
