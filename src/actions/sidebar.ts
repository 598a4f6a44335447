import type { UnknownAction } from 'redux';
import { SET_SIDEBAR_TAB } from './types';

export function setSidebarTab(index: number): UnknownAction {
  return { type: SET_SIDEBAR_TAB, index };
}
