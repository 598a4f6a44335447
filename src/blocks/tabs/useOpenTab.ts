import type { Location } from 'history';
import { useEffect, useMemo, useRef, useState } from 'react';
import { useHistory } from 'react-router-dom';
import { anchorOf } from '../../document/anchors';
import { walkBlocks } from '../../document/walk';
import type { BlockViewProps } from '../../registry/types/blocks';
import { isOnShow, openTab, searchFor } from './address';

interface OpenTab {
  open: string | undefined;
  /** What the blocks in the tabs are to take for the address. */
  location: Location;
  show: (id: string, how: 'push' | 'replace') => void;
}

function fragmentOf({ hash }: Location): string {
  try {
    return decodeURIComponent(hash.slice(1));
  } catch {
    return '';
  }
}

/** The address decides. A chosen tab shows at once, though, while the new address is loading. */
export function useOpenTab(props: BlockViewProps, isLive: () => boolean): OpenTab {
  const { data, location: given, metadata, properties } = props;
  const history = useHistory();
  const [chosen, setChosen] = useState<{ id: string; at: Location }>();
  const location = useMemo(
    () =>
      chosen?.at === given ? { ...given, search: searchFor(data, chosen.id, given.search) } : given,
    [chosen, given, data],
  );

  const awaited = useRef<string>();

  // A link to a heading in a closed tab, such as from a table of contents, opens that tab.
  useEffect(() => {
    const [fragment, page] = [fragmentOf(given), metadata ?? properties];
    const { search, hash } = history.location;
    if (!fragment || hash !== given.hash || !isLive()) return;
    const target = walkBlocks(data).find((one) => anchorOf(one.id, one.data, page) === fragment);
    if (!target) return;
    if (!isOnShow(page, target.id, search)) {
      awaited.current = fragment;
      history.replace({ ...history.location, search: searchFor(data, target.id, search) });
    } else if (awaited.current === fragment && search === given.search) {
      awaited.current = undefined;
      document.getElementById(fragment)?.scrollIntoView();
    }
  }, [given, data, metadata, properties, history, isLive]);

  function show(id: string, how: 'push' | 'replace'): void {
    setChosen({ id, at: given });
    const { pathname, search } = history.location;
    if (isLive()) history[how]({ pathname, search: searchFor(data, id, search) });
  }

  return { open: openTab(data, location.search), location, show };
}
