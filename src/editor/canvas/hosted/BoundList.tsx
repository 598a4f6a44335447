import { useLayoutEffect, useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { hostedLists } from '../../draft/hostedLists';
import type { ListRules } from '../../draft/hostedLists';
import { BlockList } from '../BlockList';
import type { Host } from './contexts';
import { ListScope } from './ListScope';
import type { ScopeProps } from './ListScope';
import { useSharedSelection } from './useSharedSelection';
import type { HostSelection } from './useSharedSelection';

export interface HostedListProps extends ScopeProps, HostSelection {
  rules: ListRules;
  direction?: 'column' | 'row';
}

interface Props extends HostedListProps {
  host: Host;
  holder: string;
}

/** A host's list of blocks that are part of the draft, and are edited there like any others. */
export function BoundList({ host, holder, rules, direction, ...props }: Props): ReactElement {
  const node = useRef<HTMLDivElement>(null);
  const latest = useRef(rules);
  latest.current = rules;
  // The blocks ask for the rules as they render.
  const [isKnown, setIsKnown] = useState(false);

  useLayoutEffect(() => {
    const isShown = (): boolean => Boolean(node.current?.offsetParent);
    const list = { host: host.id, rules: () => latest.current, isShown };
    hostedLists.set(holder, list);
    setIsKnown(true);
    return () => void (hostedLists.get(holder) === list && hostedLists.delete(holder));
  }, [host.id, holder]);
  useSharedSelection(host, holder, props);

  return (
    <ListScope {...props} slot={host.slot} nodeRef={node}>
      {isKnown && <BlockList parent={holder} direction={direction} />}
    </ListScope>
  );
}
