import { createContext } from 'react';

export interface BlockFailures {
  /** Blocks that are known to throw. */
  known: string[];
  /** Set while the server looks for the blocks that made a render fail. */
  report?: (id: string) => void;
}

export const BlockFailuresContext = createContext<BlockFailures>({ known: [] });
