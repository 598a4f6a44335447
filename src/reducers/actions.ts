import { LIST_ACTIONS } from '../actions/types';
import { readReducer } from './readReducer';

export interface SiteAction {
  id: string;
  title: string;
  url?: string;
  icon?: string;
}

const categories = {
  document_actions: [],
  object: [],
  object_buttons: [],
  portal_tabs: [],
  site_actions: [],
  user: [],
};

type Actions = Record<keyof typeof categories, SiteAction[]> & Record<string, SiteAction[]>;

export const actions = readReducer<Actions, { actions: Actions }>({
  type: LIST_ACTIONS,
  component: 'actions',
  empty: { actions: categories },
  read: (result) => ({ actions: Object.assign({ ...categories }, result) }),
});
