import { createContext } from 'react';

export interface RenderFailures {
  /** Parts of the page that are known to throw. */
  known: string[];
  /** Set while the server looks for the parts that made a render fail. */
  report?: (id: string) => void;
}

export const RenderFailuresContext = createContext<RenderFailures>({ known: [] });
