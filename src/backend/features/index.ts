import type { Feature } from '../core/Feature';
import { actions } from './actions';
import { aliases } from './aliases';
import { bin } from './bin';
import { calendar } from './calendar';
import { clipboard } from './clipboard';
import { content } from './content';
import { controlpanels } from './controlpanels';
import { files } from './files';
import { groups } from './groups';
import { history } from './history';
import { linkintegrity } from './linkintegrity';
import { links } from './links';
import { lock } from './lock';
import { login } from './login';
import { navigation } from './navigation';
import { outbox } from './outbox';
import { querystring } from './querystring';
import { roles } from './roles';
import { search } from './search';
import { sharing } from './sharing';
import { site } from './site';
import { transfer } from './transfer';
import { types } from './types';
import { uploads } from './uploads';
import { users } from './users';
import { vocabularies } from './vocabularies';
import { workflow } from './workflow';

export const coreFeatures: Feature[] = [
  actions,
  aliases,
  bin,
  calendar,
  clipboard,
  content,
  controlpanels,
  files,
  groups,
  history,
  linkintegrity,
  links,
  lock,
  login,
  navigation,
  outbox,
  querystring,
  roles,
  search,
  sharing,
  site,
  transfer,
  types,
  uploads,
  users,
  vocabularies,
  workflow,
];
