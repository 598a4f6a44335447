import { PASSWORD } from '../../testing/freshSite';
import { NEW_UPLOAD, TUS, type Makers } from './scene';

const MANAGER = ['Manager'];
const EDITORS = ['Editor', ...MANAGER];
const USERS = ['Member', ...EDITORS];
export const EVERYONE = ['anonymous', ...USERS];

type Request = [url: string, body?: unknown, headers?: Record<string, string>];

/** A request that is right in every way, so that only who sends it decides whether it succeeds. */
export interface Expectation {
  request(make: Makers): Promise<Request>;
  /** Who succeeds where the content is published, and where it is private. */
  published: string[];
  private?: string[];
  /** The status of a refusal, where that is not 401 or 403. */
  refusal?: number;
}

const QUERY = {
  query: [{ i: 'Title', o: 'plone.app.querystring.operation.string.contains', v: 'a' }],
};

const EVENT = { '@type': 'Event', start: '2030-05-01T10:00:00Z', end: '2030-05-01T11:00:00Z' };

const readers = { published: EVERYONE, private: EDITORS };
const editors = { published: EDITORS, private: EDITORS };
const manager = { published: MANAGER, private: MANAGER };

type Who = Omit<Expectation, 'request'>;

const atRoot = (published: string[], ...request: Request): Expectation => ({
  published,
  request: async () => request,
});

const at =
  (maker: 'page' | 'image') =>
  (who: Who, ...[rest, ...more]: Request): Expectation => ({
    ...who,
    request: async (make) => [`${await make[maker]()}/${rest}`, ...more],
  });
const onPage = at('page');
const onImage = at('image');

const managing = (request: Expectation['request']): Expectation => ({
  published: MANAGER,
  request,
});
const uploading = (body?: Buffer, headers = {}): Expectation => ({
  ...manager,
  refusal: 404,
  request: async (make) => [await make.upload(), body, { ...TUS, ...headers }],
});
const pasting = (name: string): Expectation => ({
  ...manager,
  request: async (make) => [`${await make.page()}/${name}`, { source: await make.page() }],
});

/** Written from what each role is for, not from what the endpoints declare. All roles are site-wide. */
export const EXPECTATIONS: Record<string, Expectation> = {
  'GET ': onPage(readers, ''),
  'POST ': onPage(manager, '', { '@type': 'Document', title: 'New' }),
  'PATCH ': onPage(editors, '', { description: 'Changed' }),
  'DELETE ': onPage(editors, ''),
  'POST @copy': pasting('@copy'),
  'POST @move': pasting('@move'),

  'GET @actions': onPage(readers, '@actions'),
  'GET @breadcrumbs': onPage(readers, '@breadcrumbs'),
  'GET @contextnavigation': onPage(readers, '@contextnavigation'),
  'GET @navigation': onPage(readers, '@navigation'),
  'GET @navroot': onPage(readers, '@navroot'),
  'GET @search': onPage(readers, '@search'),
  'GET @querystring': onPage(readers, '@querystring'),
  'GET @querystring-search': onPage(readers, `@querystring-search?query=${JSON.stringify(QUERY)}`),
  'POST @querystring-search': onPage(readers, '@querystring-search', QUERY),
  'GET @types': onPage({ published: USERS, private: EDITORS }, '@types'),
  'GET @types/:id': onPage({ published: USERS, private: EDITORS }, '@types/Document'),
  'GET @vocabularies': onPage(readers, '@vocabularies'),
  'GET @vocabularies/:name': atRoot(EDITORS, '/@vocabularies/plone.app.vocabularies.Users'),
  'GET @workflow': onPage(readers, '@workflow'),
  'POST @workflow/:transition': {
    published: MANAGER,
    refusal: 400,
    async request(make) {
      const path = await make.page();
      await make.admin.post(`${path}/@workflow/retract`);
      return [`${path}/@workflow/publish`];
    },
  },

  'GET @aliases': onPage(editors, '@aliases'),
  'POST @aliases': {
    ...editors,
    request: async (make) => [
      `${await make.page()}/@aliases`,
      { items: [{ path: `/${make.unique()}` }] },
    ],
  },
  'DELETE @aliases': {
    ...editors,
    async request(make) {
      const url = `${await make.page()}/@aliases`;
      const body = { items: [{ path: `/${make.unique()}` }] };
      await make.admin.post(url, body);
      return [url, body];
    },
  },
  'GET @linkintegrity': {
    published: USERS,
    private: USERS,
    request: async (make) => [
      `/@linkintegrity?uids=${(await make.admin.get(await make.page())).json.UID}`,
    ],
  },
  'GET @history': onPage(editors, '@history'),
  'GET @history/:version': onPage(editors, '@history/0'),
  'GET @history/:version/@@download/:field': onImage(editors, '@history/0/@@download/image'),
  'GET @history/:version/@@images/:name': {
    ...editors,
    async request(make) {
      const { json } = await make.admin.get(`${await make.image()}/@history/0`);
      return [json.image.download];
    },
  },
  'PATCH @history': onPage(editors, '@history', { version: 0 }),
  'GET @lock': onPage(readers, '@lock'),
  'POST @lock': onPage(editors, '@lock'),
  'PATCH @lock': onPage(editors, '@lock'),
  'DELETE @lock': onPage(editors, '@lock'),
  'GET @recyclebin': {
    published: USERS,
    private: USERS,
    request: (make) => make.binned().then(() => ['/@recyclebin']),
  },
  'GET @recyclebin/:id': {
    ...manager,
    refusal: 404,
    request: async (make) => [await make.binned()],
  },
  'POST @recyclebin/:id/restore': {
    ...manager,
    refusal: 404,
    request: async (make) => [`${await make.binned()}/restore`],
  },
  'DELETE @recyclebin/:id': managing(async (make) => [await make.binned()]),
  'DELETE @recyclebin': atRoot(MANAGER, '/@recyclebin'),

  'GET @@ics_view': {
    ...readers,
    request: async (make) => [`${await make.page(EVENT)}/@@ics_view`],
  },
  'GET @@download': onImage(readers, '@@download'),
  'GET @@download/:field': onImage(readers, '@@download/image'),
  'GET @@download/:field/:filename': onImage(readers, '@@download/image/a.png'),
  'GET @@display-file': onImage(readers, '@@display-file'),
  'GET @@display-file/:field': onImage(readers, '@@display-file/image'),
  'GET @@display-file/:field/:filename': onImage(readers, '@@display-file/image/a.png'),
  'GET @@images/:name': onImage(readers, '@@images/image'),
  'GET @@images/:name/:scale': onImage(readers, '@@images/image/thumb'),
  'OPTIONS @tus-upload': onPage(readers, '@tus-upload'),
  'OPTIONS @tus-replace': onImage(readers, '@tus-replace'),
  'POST @tus-upload': onPage(manager, '@tus-upload', undefined, NEW_UPLOAD),
  'POST @tus-replace': onImage(editors, '@tus-replace', undefined, NEW_UPLOAD),
  'GET @tus-upload/:id': uploading(),
  'PATCH @tus-upload/:id': uploading(Buffer.from('a'), {
    'content-type': 'application/offset+octet-stream',
    'upload-offset': '0',
  }),
  'DELETE @tus-upload/:id': uploading(),

  'GET @site': atRoot(EVERYONE, '/@site'),
  'GET @@site-logo': atRoot(EVERYONE, '/@@site-logo'),
  'GET @@site-logo/:filename': atRoot(EVERYONE, '/@@site-logo/a.png'),
  'GET @controlpanels': atRoot(MANAGER, '/@controlpanels'),
  'GET @controlpanels/:id': atRoot(MANAGER, '/@controlpanels/mail'),
  'PATCH @controlpanels/:id': atRoot(MANAGER, '/@controlpanels/site', { site_title: 'Changed' }),

  'GET @login': atRoot(EVERYONE, '/@login'),
  'POST @login': atRoot(EVERYONE, '/@login', { login: 'Member', password: PASSWORD }),
  'POST @login-renew': atRoot(USERS, '/@login-renew'),
  'POST @logout': atRoot(EVERYONE, '/@logout'),
  'GET @sharing': onPage(editors, '@sharing'),
  'POST @sharing': onPage(editors, '@sharing', {
    entries: [{ id: 'Reviewers', roles: { Reader: true } }],
  }),

  'GET @users': atRoot(MANAGER, '/@users'),
  'POST @users': managing(async (make) => [
    '/@users',
    { username: make.unique(), email: 'a@example.org', password: PASSWORD },
  ]),
  'GET @users/:id': atRoot(['Member', 'Manager'], '/@users/Member'),
  'PATCH @users/:id': atRoot(['Member', 'Manager'], '/@users/Member', { location: 'Bern' }),
  'DELETE @users/:id': managing(async (make) => [`/@users/${await make.user()}`]),
  'POST @users/:id/reset-password': {
    published: EVERYONE,
    request: async (make) => [`/@users/${await make.user()}/reset-password`],
  },
  'GET @portrait': atRoot(USERS, '/@portrait'),
  'GET @portrait/:id': atRoot(USERS, '/@portrait/Manager'),
  'GET @userschema': atRoot(EVERYONE, '/@userschema'),
  'GET @userschema/registration': atRoot(EVERYONE, '/@userschema/registration'),
  'GET @principals': atRoot(MANAGER, '/@principals?search=admin'),
  'GET @roles': atRoot(MANAGER, '/@roles'),
  'GET @groups': atRoot(MANAGER, '/@groups'),
  'POST @groups': managing(async (make) => ['/@groups', { groupname: make.unique() }]),
  'GET @groups/:id': atRoot(MANAGER, '/@groups/Reviewers'),
  'PATCH @groups/:id': atRoot(MANAGER, '/@groups/Reviewers', { title: 'Changed' }),
  'DELETE @groups/:id': managing(async (make) => [`/@groups/${await make.group()}`]),
  'GET @outbox': atRoot(MANAGER, '/@outbox'),
  'GET @outbox/:id': managing(async (make) => [await make.mail()]),
  'DELETE @outbox/:id': managing(async (make) => [await make.mail()]),
};
