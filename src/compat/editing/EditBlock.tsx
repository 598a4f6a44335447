import { useContext } from 'react';
import type { ReactElement } from 'react';
import { blocksOf } from '../../document/blockFields';
import { lineageOf } from '../../document/operations/ranges';
import { BlockFrame } from '../../editor/canvas/BlockFrame';
import { HostContext } from '../../editor/canvas/hosted/contexts';
import type { Host } from '../../editor/canvas/hosted/contexts';
import { DetachedList } from '../../editor/canvas/hosted/DetachedList';
import { ListScope } from '../../editor/canvas/hosted/ListScope';
import { useSharedSelection } from '../../editor/canvas/hosted/useSharedSelection';
import { DraftContext } from '../../editor/draft/context';
import type { BlockData } from '../../registry/types/content';
import { useListRules } from './useListRules';
import type { RuleProps } from './useListRules';

interface Props extends Pick<RuleProps, 'blocksConfig'> {
  id?: string;
  block?: string;
  type?: string;
  data: BlockData;
  selected?: boolean;
  manage?: boolean;
  pathname?: string;
  onSelectBlock?: (id: string | null) => void;
  onChangeBlock?: (id: string, data: BlockData) => void;
}

function DraftBlock(props: Props & { id: string; host: Host; holder: string }): ReactElement {
  const { id, host, holder, selected, onSelectBlock } = props;
  useSharedSelection(host, holder, {
    selectedBlock: selected ? id : null,
    // Each of the holder's blocks hears of every change.
    onSelectBlock: (now) => (now === id || now === null) && onSelectBlock?.(now),
  });
  return (
    <ListScope slot={host.slot} manage={props.manage}>
      <BlockFrame id={id} />
    </ListScope>
  );
}

/** One block, for a host that lays out its children itself. */
export function EditBlock(props: Props): ReactElement {
  const { data, type, selected, onSelectBlock, manage, pathname } = props;
  const id = props.id ?? props.block ?? 'block';
  const [draft, host] = [useContext(DraftContext), useContext(HostContext)];
  const rules = useListRules({ blocksConfig: props.blocksConfig, maxLength: 1 });
  const [, ...around] = draft ? lineageOf(draft.state.page, id) : [];
  if (host && around[0] && around.includes(host.id))
    return <DraftBlock {...props} id={id} host={host} holder={around[0]} />;
  const block = { ...data, '@type': type ?? data['@type'] };
  return (
    <DetachedList
      {...{ rules, onSelectBlock, manage, pathname }}
      selectedBlock={selected ? id : null}
      value={{ blocks: { [id]: block }, blocks_layout: { items: [id] } }}
      onChange={(after) => {
        const [changed] = Object.values(blocksOf(after));
        if (changed) props.onChangeBlock?.(id, changed);
      }}
    />
  );
}
