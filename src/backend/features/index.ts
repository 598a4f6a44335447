import type { Feature } from '../core/Feature';
import { actions } from './actions';
import { aliases } from './aliases';
import { content } from './content';
import { files } from './files';
import { links } from './links';
import { login } from './login';
import { navigation } from './navigation';
import { outbox } from './outbox';
import { search } from './search';
import { site } from './site';
import { types } from './types';
import { users } from './users';
import { workflow } from './workflow';

export const coreFeatures: Feature[] = [
  actions,
  aliases,
  content,
  files,
  links,
  login,
  navigation,
  outbox,
  search,
  site,
  types,
  users,
  workflow,
];
