import type { Permission } from '../../access/permissions';
import { urlOf } from '../../core/context';
import type { RequestContext } from '../../core/context';
import type { Feature, Json } from '../../core/Feature';
import { typeOf } from '../../schema/ContentType';

type Action = [id: string, title: string, route: string, offered: boolean];

function offer(base: string, ...actions: Action[]): Json[] {
  return actions.flatMap(([id, title, route, offered]) =>
    offered ? { id, title, icon: '', url: base + route } : [],
  );
}

async function read(context: RequestContext): Promise<Json> {
  const { site, item, user, permissions, baseUrl } = context;
  const may = (permission: Permission): boolean => permissions.has(permission);
  const { folderish } = typeOf(site.types, item);
  const belowRoot = item.parent_id !== null;
  const loggedIn = user.id !== null;
  const url = urlOf(context, item);
  return {
    document_actions: [],
    object: offer(
      url,
      ['view', 'View', '', true],
      ['edit', 'Edit', '/edit', may('edit')],
      ['folderContents', 'Contents', '/contents', folderish && (may('edit') || may('add'))],
      ['history', 'History', '/historyview', may('edit')],
      ['local_roles', 'Sharing', '/sharing', may('share')],
    ),
    object_buttons: offer(
      url,
      ['cut', 'Cut', '', belowRoot && may('delete')],
      ['copy', 'Copy', '', belowRoot && loggedIn],
      ['paste', 'Paste', '', folderish && may('add')],
      ['delete', 'Delete', '/delete', belowRoot && may('delete')],
      ['rename', 'Rename', '/edit', belowRoot && may('edit')],
      ['redirection', 'URL Management', '/aliases', belowRoot && may('edit')],
    ),
    portal_tabs: offer(baseUrl, ['index_html', 'Home', '', true]),
    site_actions: [],
    user: offer(
      baseUrl,
      ['preferences', 'Preferences', '/personal-information', loggedIn],
      ['login', 'Log in', '/login', !loggedIn],
      ['plone_setup', 'Site Setup', '/controlpanel', may('manageSite')],
      ['logout', 'Log out', '/logout', loggedIn],
    ),
  };
}

export const actions: Feature = {
  name: 'actions',
  components: [{ name: 'actions', permission: 'view', read }],
};
