import { useMemo } from 'react';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { applyBlockDefaults } from '../../document/defaults';
import { resolveExtension, resolveExtensions } from '../../document/extensions/resolve';
import { config } from '../../registry/config';
import type { BlocksConfig, BlockViewProps } from '../../registry/types/blocks';
import type { AnyComponent } from '../../registry/types/schema';
import { Isolated } from '../Isolated';
import { blockLook } from './blockLook';
import { BlockNotice } from './BlockNotice';
import { useBlockLoader } from './useBlockLoader';
import './wrappers.css';

type Derived = 'block' | 'content' | 'blocksConfig' | 'loaded' | 'className' | 'style';
type Props = Omit<BlockViewProps, Derived> & {
  blocksConfig?: BlocksConfig;
  /** For an edit component. Add-ons wrap both it and the registered view, which would show twice. */
  view?: AnyComponent;
};

function LoadedView({
  view: View,
  ...props
}: BlockViewProps & { view: AnyComponent }): ReactElement {
  return <View {...props} loaded={useBlockLoader(props)} />;
}

function ConfiguredView({ view, ...props }: Props): ReactElement {
  const { id, data: stored, properties, isContainer } = props;
  const { blocksConfig = config.blocks.blocksConfig } = props;
  const intl = useIntl();
  const data = useMemo(
    () => applyBlockDefaults({ data: stored, intl, blocksConfig }),
    [stored, intl, blocksConfig],
  );
  const block = blocksConfig[data['@type']];
  const variation = resolveExtension('variation', block?.variations, data);
  const View = view ?? block?.view ?? variation?.view ?? variation?.template;
  if (!View) return <BlockNotice kind="unknown" type={String(data['@type'])} />;
  const viewProps = {
    ...resolveExtensions(block, data),
    ...props,
    ...blockLook({ id, data, container: properties, isContainer }),
    block: id,
    content: properties,
    data,
    blocksConfig,
  };
  return block?.loader ? <LoadedView {...viewProps} view={View} /> : <View {...viewProps} />;
}

const failureNotice = <BlockNotice kind="failed" />;

/** One block as visitors see it. If it throws, a notice takes its place and the page stays. */
export function BlockView(props: Props): ReactElement {
  return (
    <Isolated id={props.id} fallback={failureNotice} resetKey={props.data}>
      <ConfiguredView {...props} />
    </Isolated>
  );
}
