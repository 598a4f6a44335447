import { useCallback, useContext, useMemo } from 'react';
import type { RefObject } from 'react';
import { setSidebarTab } from '../../actions';
import { applyBlockDefaults } from '../../document/defaults';
import { holderAt, holderPathAround } from '../../document/operations/holders';
import { locateBlock, siblingsOf } from '../../document/operations/outline';
import { useAppDispatch } from '../../reducers/hooks';
import type { BlockViewProps } from '../../registry/types/blocks';
import type { BlockData, Content } from '../../registry/types/content';
import { blockLook } from '../../site/blocks/blockLook';
import { blocksConfigOf, containerAt } from '../draft/containers';
import { useDraft, useDraftState } from '../draft/context';
import { withOrigin } from '../draft/staleData';
import type { FieldErrors } from '../draft/types';
import { useEnvironment } from '../environment';
import type { Environment } from '../environment';
import { blockCallbacks } from './blockCallbacks';
import type { BlockCallbacks } from './blockCallbacks';
import { ListSettingsContext } from './hosted/contexts';

/** What a block's place on the canvas tells it. */
export interface BlockPlacement {
  id: string;
  stored: BlockData;
  selected: boolean;
  multiSelected: boolean;
  /** False while the block is far off screen, where it may show a cheaper likeness of itself. */
  inView: boolean;
  blockNode: RefObject<HTMLDivElement>;
}

export interface BlockEditProps<Data = BlockData>
  extends BlockViewProps<Data>, BlockCallbacks, Environment, Omit<BlockPlacement, 'stored'> {
  type: string;
  index: number;
  editable: boolean;
  manage: boolean;
  detached: boolean;
  allowedBlocks?: string[];
  showRestricted: boolean;
  showBlockChooser: boolean;
  formTitle?: unknown;
  formDescription?: unknown;
  errors: FieldErrors;
  blocksErrors: FieldErrors;
  /** Opens the sidebar's tab for the page (0) or for the block (1). */
  setSidebarTab: (index: number) => void;
}

const NO_ERRORS: FieldErrors = {};

/**
 * The props of an edit component. The selected block sees each change to the page, others in
 * view see it after a pause, and the rest when they come into view.
 */
export function useEditProps({ stored, ...placement }: BlockPlacement): BlockEditProps {
  const { id, selected, inView } = placement;
  const draft = useDraft();
  const environment = useEnvironment();
  const { intl } = environment;
  const blocksConfig = blocksConfigOf(draft.state.page, id);
  const page = useDraftState(
    (state) => (selected || !locateBlock(state.settledPage, id) ? state.page : state.settledPage),
    inView,
  );
  const index = useDraftState((state) => siblingsOf(state.page, id).indexOf(id), inView);
  const errors = useDraftState((state) => state.errors, inView);
  const blocksErrors = useDraftState((state) => state.blocksErrors[id] ?? NO_ERRORS, inView);
  const callbacks = useMemo(() => blockCallbacks(draft, id, intl), [draft, id, intl]);
  const data = useMemo(
    () => withOrigin(applyBlockDefaults({ data: stored, intl, blocksConfig }), id, stored),
    [id, stored, intl, blocksConfig],
  );
  const dispatch = useAppDispatch();
  const openTab = useCallback((tab: number) => void dispatch(setSidebarTab(tab)), [dispatch]);
  const settings = useContext(ListSettingsContext);
  const container = locateBlock(page, id)?.parent?.data;
  const isContainer = Boolean(container);
  const properties = holderAt(page, holderPathAround(page, id) ?? []);

  return {
    ...environment,
    ...callbacks,
    ...placement,
    ...blockLook({ id, data, container: properties, isContainer }),
    block: id,
    type: data['@type'],
    data,
    index,
    properties,
    content: properties,
    metadata: container && (page as Content),
    path: environment.pathname,
    blocksConfig,
    allowedBlocks: containerAt(page, { after: id }).allowedBlocks,
    isContainer,
    editable: true,
    manage: false,
    detached: false,
    showRestricted: false,
    showBlockChooser: true,
    formTitle: page.title,
    formDescription: page.description,
    ...settings,
    errors,
    blocksErrors,
    setSidebarTab: openTab,
  };
}
