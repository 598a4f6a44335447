import type { Feature } from '../core/Feature';
import { actions } from './actions';
import { aliases } from './aliases';
import { clipboard } from './clipboard';
import { content } from './content';
import { controlpanels } from './controlpanels';
import { files } from './files';
import { groups } from './groups';
import { links } from './links';
import { login } from './login';
import { navigation } from './navigation';
import { outbox } from './outbox';
import { roles } from './roles';
import { search } from './search';
import { sharing } from './sharing';
import { site } from './site';
import { types } from './types';
import { uploads } from './uploads';
import { users } from './users';
import { vocabularies } from './vocabularies';
import { workflow } from './workflow';

export const coreFeatures: Feature[] = [
  actions,
  aliases,
  clipboard,
  content,
  controlpanels,
  files,
  groups,
  links,
  login,
  navigation,
  outbox,
  roles,
  search,
  sharing,
  site,
  types,
  uploads,
  users,
  vocabularies,
  workflow,
];
