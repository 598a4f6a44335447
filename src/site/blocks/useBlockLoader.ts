import { useContext, useEffect, useReducer, useRef, useState } from 'react';
import { useIntl } from 'react-intl';
import { useStore } from 'react-redux';
import { useAppSelector } from '../../reducers/hooks';
import type { BlockViewProps } from '../../registry/types/blocks';
import type { BlockData, Content } from '../../registry/types/content';
import type { AppStore } from '../../registry/types/requests';
import { useBackOnline } from '../useBackOnline';
import { blockDataKey, runBlockLoader } from './blockLoaders';
import { EmbeddedBlockData } from './embeddedBlockData';

const TYPING_PAUSE_MS = 250;

/**
 * What the block's loader gave for this page. The loader runs here only if the page came
 * without that (it missed the deadline, or this is the editor), when the data changes
 * and when the connection returns.
 */
export function useBlockLoader(props: BlockViewProps<BlockData>): unknown {
  const { id, data, path, isEditMode } = props;
  const store = useStore() as AppStore;
  const intl = useIntl();
  const embedded = useContext(EmbeddedBlockData);
  const ofPage = useAppSelector((state) => state.page.blockData);
  const results = embedded ?? ofPage;
  const given = results[blockDataKey(path, id)] ?? results[blockDataKey(path, id, data)];
  const [own, setOwn] = useState<{ replaces: typeof given; value?: unknown; failure?: unknown }>();
  const [attempt, retry] = useReducer((count: number) => count + 1, 0);
  useBackOnline(retry);
  const latest = useRef(props);
  latest.current = props;
  const { search } = props.location;

  useEffect(() => {
    if (given && !isEditMode) return undefined;
    let current = true;
    const timer = setTimeout(
      async () => {
        const { location, blocksConfig, metadata, properties } = latest.current;
        const content = (metadata ?? properties) as Content;
        const context = { id, data, path, location, blocksConfig, content, intl };
        const result = await runBlockLoader({ ...context, store, dispatch: store.dispatch }).catch(
          (failure: unknown) => ({ failure }),
        );
        if (current) setOwn({ replaces: given, ...result });
      },
      isEditMode ? TYPING_PAUSE_MS : 0,
    );
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [given, isEditMode, id, data, path, search, intl, store, attempt]);

  // The boundary around the block offers another try.
  if (own?.failure) throw own.failure;
  return own && own.replaces === given ? own.value : given?.value;
}
