import { actions } from './actions';
import { apierror } from './apierror';
import { breadcrumbs } from './breadcrumbs';
import { content } from './content';
import { schema, types } from './contentTypes';
import { intl } from './intl';
import { navigation } from './navigation';
import { page, reduxAsyncConnect } from './page';
import { querystring } from './querystring';
import { router } from './router';
import { querystringsearch, search } from './search';
import { sidebar } from './sidebar';
import { navroot, site } from './site';
import { users } from './users';
import { userSession } from './userSession';
import { vocabularies } from './vocabularies';
import { workflow } from './workflow';

export const coreReducers = {
  actions,
  apierror,
  breadcrumbs,
  content,
  intl,
  // The other slice in which Volto keeps the address.
  loadProtector: router,
  navigation,
  navroot,
  page,
  querystring,
  querystringsearch,
  reduxAsyncConnect,
  router,
  schema,
  search,
  sidebar,
  site,
  types,
  users,
  userSession,
  vocabularies,
  workflow,
};

declare module '../registry/types/requests' {
  interface AppState {
    actions: ReturnType<typeof actions>;
    apierror: ReturnType<typeof apierror>;
    breadcrumbs: ReturnType<typeof breadcrumbs>;
    content: ReturnType<typeof content>;
    intl: ReturnType<typeof intl>;
    navigation: ReturnType<typeof navigation>;
    navroot: ReturnType<typeof navroot>;
    querystring: ReturnType<typeof querystring>;
    querystringsearch: ReturnType<typeof querystringsearch>;
    router: ReturnType<typeof router>;
    schema: ReturnType<typeof schema>;
    search: ReturnType<typeof search>;
    sidebar: ReturnType<typeof sidebar>;
    site: ReturnType<typeof site>;
    types: ReturnType<typeof types>;
    users: ReturnType<typeof users>;
    userSession: ReturnType<typeof userSession>;
    vocabularies: ReturnType<typeof vocabularies>;
    workflow: ReturnType<typeof workflow>;
  }
}
