import { useMemo } from 'react';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { applyBlockDefaults } from '../../document/defaults';
import { config } from '../../registry/config';
import type { BlocksConfig, BlockViewProps } from '../../registry/types/blocks';
import type { AnyComponent } from '../../registry/types/schema';
import { Isolated } from '../Isolated';
import { blockLook } from './blockLook';
import { BlockNotice } from './BlockNotice';
import { useBlockLoader } from './useBlockLoader';

type Derived = 'block' | 'content' | 'blocksConfig' | 'loaded' | 'className' | 'style';
type Props = Omit<BlockViewProps, Derived> & { blocksConfig?: BlocksConfig };

function LoadedView({
  view: View,
  ...props
}: BlockViewProps & { view: AnyComponent }): ReactElement {
  return <View {...props} loaded={useBlockLoader(props)} />;
}

function ConfiguredView(props: Props): ReactElement {
  const { id, data: stored, properties, isContainer } = props;
  const { blocksConfig = config.blocks.blocksConfig } = props;
  const intl = useIntl();
  const data = useMemo(
    () => applyBlockDefaults({ data: stored, intl, blocksConfig }),
    [stored, intl, blocksConfig],
  );
  const { view: View, loader } = blocksConfig[data['@type']] ?? {};
  if (!View) return <BlockNotice kind="unknown" type={String(data['@type'])} />;
  const viewProps = {
    ...props,
    ...blockLook({ id, data, container: properties, isContainer }),
    block: id,
    content: properties,
    data,
    blocksConfig,
  };
  return loader ? <LoadedView {...viewProps} view={View} /> : <View {...viewProps} />;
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
