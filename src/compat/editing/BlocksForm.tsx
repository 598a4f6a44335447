import { useContext, useLayoutEffect, useRef, useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { getBlocksFieldname, getBlocksLayoutFieldname } from '../../document/blockFields';
import { changedFields } from '../../document/operations/changedFields';
import { BoundList } from '../../editor/canvas/hosted/BoundList';
import type { HostedListProps } from '../../editor/canvas/hosted/BoundList';
import { HostContext } from '../../editor/canvas/hosted/contexts';
import type { Wrap } from '../../editor/canvas/hosted/contexts';
import { DetachedList } from '../../editor/canvas/hosted/DetachedList';
import { findHolder } from '../../editor/canvas/hosted/findHolder';
import type { HostSelection } from '../../editor/canvas/hosted/useSharedSelection';
import { DraftContext } from '../../editor/draft/context';
import type { BlockHolder } from '../../registry/types/content';
import { BlockGrip } from './BlockGrip';
import type { DragInfo } from './dragInfo';
import { useListRules } from './useListRules';
import type { RuleProps } from './useListRules';
import './editing.css';

interface DragProps {
  draginfo: DragInfo;
  child: unknown;
  childId: string;
  index: number;
}

export interface BlocksFormProps extends RuleProps, HostSelection {
  properties?: BlockHolder;
  metadata?: BlockHolder;
  onChangeFormData?: (form: BlockHolder) => void;
  onChangeField?: (name: string, value: unknown) => void;
  title?: unknown;
  description?: unknown;
  manage?: boolean;
  direction?: 'horizontal' | 'vertical';
  pathname?: string;
  children?: ((drag: DragProps, edit: ReactNode, blockProps: object) => ReactNode) | ReactNode;
}

function wrapOf({ children: render }: BlocksFormProps): Wrap | undefined {
  if (typeof render !== 'function') return undefined;
  return function wrap(edit, props) {
    const item = { child: props.data, childId: props.block, index: props.index };
    return <BlockGrip render={(draginfo) => render({ ...item, draginfo }, edit, props)} />;
  };
}

function handUp(props: BlocksFormProps, after: BlockHolder, before: BlockHolder): void {
  const { properties, onChangeField, onChangeFormData } = props;
  const own = [getBlocksFieldname(after), getBlocksLayoutFieldname(after)].flatMap(
    (name) => name ?? [],
  );
  const changes = changedFields(before, after);
  if (own.some((name) => name in changes)) {
    const fields = own.map((name) => [name, after[name]] as const);
    if (onChangeFormData) onChangeFormData({ ...properties, ...Object.fromEntries(fields) });
    else for (const field of fields) onChangeField?.(...field);
  }
  for (const [name, value] of Object.entries(changes))
    if (!own.includes(name)) onChangeField?.(name, value);
}

/** Edits its blocks in the draft if that has them, and otherwise through its callbacks. */
export function BlocksForm(props: BlocksFormProps): ReactElement {
  const { properties = {}, metadata, selectedBlock, onSelectBlock, manage } = props;
  const [draft, host] = [useContext(DraftContext), useContext(HostContext)];
  const last = useRef<string>();
  // One in the sidebar would go with its host's settings as soon as one of its blocks was selected.
  const [isOnCanvas, setIsOnCanvas] = useState<boolean>();
  const holder =
    draft && host && isOnCanvas
      ? findHolder(draft.state.page, host.id, properties, last.current)
      : undefined;
  last.current = holder;
  // A new host may store its first blocks only on its second render, which Volto always gives it.
  useLayoutEffect(() => {
    if (isOnCanvas && !last.current) host?.redraw();
  }, [host, isOnCanvas]);

  const list: HostedListProps = {
    ...{ selectedBlock, onSelectBlock, manage },
    rules: useListRules(props),
    wrap: wrapOf(props),
    formTitle: props.title,
    formDescription: props.description,
    direction: props.direction === 'horizontal' ? 'row' : 'column',
  };
  if (isOnCanvas === undefined)
    return <span hidden ref={(node) => node && setIsOnCanvas(!!node.closest('.q-canvas'))} />;
  if (host && holder) return <BoundList key={holder} {...list} host={host} holder={holder} />;
  return (
    <DetachedList
      {...list}
      pathname={props.pathname}
      value={{ ...metadata, blocks: {}, blocks_layout: { items: [] }, ...properties }}
      onChange={(after, before) => handUp(props, after, before)}
    />
  );
}
