import type { AppState } from '../registry/types/requests';

export const ROOT_ID = 'app';
export const HANDOVER_ID = 'quoin-data';

/** What the server leaves in the page, so that the browser fetches nothing again. */
export interface Handover {
  publicURL: string;
  locale: string;
  state: Partial<AppState>;
}
