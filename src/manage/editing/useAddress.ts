import { useEffect, useRef, useSyncExternalStore } from 'react';
import { parentPath } from '../../document/urls';
import type { EditorTarget } from '../../editor/EditorProvider';
import type { EditedItem } from './EditedItem';

interface Address extends Pick<EditorTarget, 'pathname' | 'uploadPath'> {
  isNew: boolean;
  /** What local drafts are filed under. It outlasts a rename. */
  draftName: string;
}

/** Where the item is now. Saving without leaving creates a new item, and may rename another. */
export function useAddress(item: EditedItem, opening: Omit<EditorTarget, 'uploadPath'>): Address {
  const { path, stored } = useSyncExternalStore(item.subscribe, () => item.state);
  const shown = useRef(path);

  useEffect(() => {
    if (path === undefined || path === shown.current) return;
    shown.current = path;
    // Past the router, which would open a new editor. A reload must find the saved item.
    window.history.replaceState(window.history.state, '', `${path.replace(/\/$/, '')}/edit`);
  }, [path]);

  if (path === undefined) {
    const { pathname, contentType } = opening;
    return { isNew: true, pathname, uploadPath: pathname, draftName: `${pathname}?${contentType}` };
  }
  const uploadPath = stored.is_folderish === false ? parentPath(path) : path;
  return { isNew: false, pathname: path, uploadPath, draftName: String(stored.UID ?? path) };
}
