import type { Permission } from '../../access/permissions';
import type { RequestContext } from '../../core/context';
import type { Feature, Json } from '../../core/Feature';
import { typeOf } from '../../schema/ContentType';

type Action = [id: string, title: string, offered: boolean];

async function read({ site, item, user, permissions }: RequestContext): Promise<Json> {
  const may = (permission: Permission): boolean => permissions.has(permission);
  const isRoot = item.parent_id === null;
  const list = (...all: Action[]): Json[] =>
    all.flatMap(([id, title, offered]) => (offered ? { id, title, icon: '' } : []));
  return {
    document_actions: [],
    object: list(
      ['view', 'View', true],
      ['edit', 'Edit', may('edit')],
      [
        'folderContents',
        'Contents',
        typeOf(site.types, item).folderish && (may('edit') || may('add')),
      ],
    ),
    object_buttons: list(
      ['delete', 'Delete', !isRoot && may('delete')],
      ['rename', 'Rename', !isRoot && may('edit')],
    ),
    portal_tabs: list(['index_html', 'Home', true]),
    site_actions: [],
    user: list(['login', 'Log in', user.id === null], ['logout', 'Log out', user.id !== null]),
  };
}

export const actions: Feature = {
  name: 'actions',
  components: [{ name: 'actions', permission: 'view', read }],
};
