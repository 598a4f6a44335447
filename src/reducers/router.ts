import type { Location } from 'history';
import type { UnknownAction } from 'redux';
import { page } from './page';

export interface RouterState {
  location: Location;
}

const initial = { location: { pathname: '/', search: '', hash: '', state: undefined } };

/** Where Volto's add-ons look for the address of the page on show. */
export function router(state: RouterState = initial, action: UnknownAction): RouterState {
  const { location } = page(undefined, action);
  return location ? { location } : state;
}
