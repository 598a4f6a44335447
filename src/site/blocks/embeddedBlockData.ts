import { createContext } from 'react';
import type { PageState } from '../../reducers/page';

/** What the loaders gave for the blocks of another page that is shown inside this one. */
export const EmbeddedBlockData = createContext<PageState['blockData'] | undefined>(undefined);
