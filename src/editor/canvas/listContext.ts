import { createContext } from 'react';
import type { ComponentType } from 'react';
import type { ListProps } from '../../site/blocks/Region';

/** `BlockList`, for the blocks inside it, which could not import it without a cycle. */
export const ListContext = createContext<ComponentType<ListProps> | null>(null);
