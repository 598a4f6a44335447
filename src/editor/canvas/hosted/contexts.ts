import { createContext } from 'react';
import type { ReactNode } from 'react';

/** What a block's frame offers to the lists that its edit component draws. */
export interface Host {
  id: string;
  /** Where settings go. The host's own are held back while a block in one of its lists is selected. */
  slot: HTMLElement | null;
  /** Says that the selection is in one of its lists, until the result is called. */
  enter: () => () => void;
  /** Renders its edit component once more. */
  redraw: () => void;
}

export const HostContext = createContext<Host | null>(null);

/** What a list changes in the props of its blocks. */
export interface ListSettings {
  manage?: boolean;
  formTitle?: unknown;
  formDescription?: unknown;
}

export const ListSettingsContext = createContext<ListSettings | null>(null);

/** Puts a host's own markup around the edit component of each block in its list. */
export type Wrap = (
  edit: ReactNode,
  props: { block: string; index: number; data: unknown },
) => ReactNode;

export const WrapContext = createContext<Wrap | undefined>(undefined);
