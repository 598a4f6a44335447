import { SET_SIDEBAR_TAB } from '../actions/types';

export interface SidebarState {
  tab: number;
}

export function sidebar(
  state: SidebarState = { tab: 0 },
  action: { type: string; index: number },
): SidebarState {
  return action.type === SET_SIDEBAR_TAB && action.index !== state.tab
    ? { tab: action.index }
    : state;
}
