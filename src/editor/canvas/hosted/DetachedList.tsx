import { useContext, useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { useLocation } from 'react-router-dom';
import { setSidebarTab } from '../../../actions';
import { getBaseUrl } from '../../../document/appUrls';
import { idsInOrder } from '../../../document/operations/outline';
import { useAppDispatch } from '../../../reducers/hooks';
import type { BlockHolder } from '../../../registry/types/content';
import { AddBlockDialog } from '../../chooser/AddBlockDialog';
import { useClipboard } from '../../clipboard/useClipboard';
import { ConvertDialog } from '../../convert/ConvertDialog';
import { blocksConfigOf } from '../../draft/containers';
import { DraftContext, useDraft, useDraftState } from '../../draft/context';
import type { Draft } from '../../draft/Draft';
import { headOf } from '../../draft/selectCommands';
import { EditorProvider } from '../../EditorProvider';
import { Notices } from '../../frame/Notices';
import { usePanels } from '../../frame/panels';
import { PanelsProvider } from '../../frame/PanelsProvider';
import { Canvas } from '../Canvas';
import type { HostedListProps } from './BoundList';
import { HostContext } from './contexts';
import { ListScope } from './ListScope';
import { useOwnDraft } from './useOwnDraft';

interface Props extends HostedListProps {
  value: BlockHolder;
  onChange: (after: BlockHolder, before: BlockHolder) => void;
  pathname?: string;
}

function OwnDialogs(): ReactElement | null {
  const { dialog, show } = usePanels();
  const close = (): void => show(undefined);
  if (dialog?.name === 'chooser') return <AddBlockDialog place={dialog.place} onClose={close} />;
  return dialog?.name === 'convert' ? <ConvertDialog onClose={close} /> : null;
}

function OwnCanvas({ outer, ...props }: HostedListProps & { outer: Draft | null }): ReactElement {
  const [draft, host] = [useDraft(), useContext(HostContext)];
  const node = useRef<HTMLDivElement>(null);
  const [ownSlot, setOwnSlot] = useState<HTMLElement | null>(null);
  // In a sidebar, a dialog or a screen of its own, settings go below the blocks.
  const [isOnCanvas, setIsOnCanvas] = useState(false);
  useLayoutEffect(() => {
    const around = node.current?.closest('.q-canvas, dialog');
    setIsOnCanvas(Boolean(around?.matches('.q-canvas')));
  }, []);
  useClipboard();

  const current = useDraftState(({ selection }) => headOf(selection));
  const asked = props.selectedBlock || undefined;
  const last = useRef<{ asked?: string; current?: string }>({});
  useLayoutEffect(() => {
    const was = last.current;
    last.current = { asked, current };
    if (current !== was.current) props.onSelectBlock?.(current ?? null);
    else if (asked !== was.asked && asked !== current) draft.select(asked ? [asked] : []);
  });

  useLayoutEffect(() => {
    if (!current || !isOnCanvas || !host || !outer) return undefined;
    if (node.current?.contains(document.activeElement)) outer.select([host.id]);
    const leave = host.enter();
    const listening = new AbortController();
    const unselect = (): void => draft.select([]);
    const frame = node.current?.closest('[data-block]');
    const onFocus = ({ target }: Event): unknown =>
      node.current?.contains(target as Node) || unselect();
    frame?.addEventListener('focusin', onFocus, { signal: listening.signal });
    const stop = outer.subscribe(() => headOf(outer.state.selection) === host.id || unselect());
    return () => {
      listening.abort();
      stop();
      leave();
    };
  }, [current, draft, host, isOnCanvas, outer]);

  const dispatch = useAppDispatch();
  useEffect(() => {
    const type = current && isOnCanvas && draft.block(current)?.['@type'];
    const block = type && blocksConfigOf(draft.state.page, current)[type];
    if (!block) return undefined;
    // After the sidebar has chosen a tab for the host.
    const timer = setTimeout(() =>
      dispatch(setSidebarTab(Number(block.sidebarTab ?? Boolean(block.blockSchema)))),
    );
    return () => clearTimeout(timer);
  }, [current, dispatch, draft, isOnCanvas]);

  return (
    <ListScope {...props} slot={isOnCanvas && host ? host.slot : ownSlot} nodeRef={node}>
      <Canvas isInner />
      {!isOnCanvas && <div ref={setOwnSlot} className="q-detached-settings" />}
      <OwnDialogs />
      <Notices />
    </ListScope>
  );
}

/** Blocks that are no part of the draft, on a canvas of their own. Undo is the editor's, if in one. */
export function DetachedList({ value, onChange, pathname, ...props }: Props): ReactElement {
  const outer = useContext(DraftContext);
  const location = useLocation();
  const draft = useOwnDraft({
    value,
    rules: props.rules,
    onChange(after, before) {
      const { selection } = draft.state;
      const block = headOf(selection);
      const wasKnown = !block || outer?.block(block);
      // To the editor all of these edits are alike, and it would undo them together.
      const isStep = idsInOrder(after) !== idsInOrder(before);
      if (isStep) outer?.endRun();
      onChange(after, before);
      if (isStep) outer?.endRun();
      // The first edit may be what makes a host store its blocks, which then are the draft's.
      if (!wasKnown && outer?.block(block)) outer.focus(block, selection.text ?? 'end');
    },
  });
  useLayoutEffect(() => {
    if (outer) draft.ruleContext = outer.ruleContext;
  });

  const canvas = <OwnCanvas {...props} outer={outer} />;
  if (!outer) {
    const path = getBaseUrl(pathname ?? location.pathname);
    return (
      <EditorProvider draft={draft} pathname={path} uploadPath={path} contentType="">
        {canvas}
      </EditorProvider>
    );
  }
  return (
    <DraftContext.Provider value={draft}>
      <PanelsProvider>{canvas}</PanelsProvider>
    </DraftContext.Provider>
  );
}
