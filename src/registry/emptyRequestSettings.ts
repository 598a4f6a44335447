import type { RequestSettings } from './types/requests';

export function emptyRequestSettings(): RequestSettings {
  return {
    apiExpanders: [],
    endpoints: {},
    requestDefaults: {},
    actions_raising_api_errors: ['GET_CONTENT', 'UPDATE_CONTENT'],
    storeExtenders: [],
    initialReducersBlacklist: [],
    defaultPageSize: 25,
    querystringSearchGet: false,
    isMultilingual: false,
  };
}
