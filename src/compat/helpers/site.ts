import file from 'lucide-static/icons/file.svg';
import folder from 'lucide-static/icons/folder.svg';
import { matchPath } from 'react-router';
import { GET_CONTENT } from '../../actions/types';
import { isRecord } from '../../document/guards';
import type { User } from '../../reducers/users';
import { config } from '../../registry/config';

/** Whether requests of this type for `path` bring the named component along. */
export function hasApiExpander(name: string, path = '', type = GET_CONTENT): boolean {
  return config.settings.apiExpanders.some(
    ({ match, [type]: names }) =>
      [names].flat().includes(name) && (!match || matchPath(path, match)),
  );
}

/** The status of a page comes from loading it, so an error view has nothing to add. */
export const withServerErrorCode =
  (_status: number) =>
  <Component>(component: Component): Component =>
    component;

export function getContentIcon(type: string, isFolderish?: boolean): unknown {
  const { contentIcons } = config.settings;
  return (isRecord(contentIcons) && contentIcons[type]) || (isFolderish ? folder : file);
}

export function getLayoutFieldname(content: object | null | undefined): string | null {
  const names = Object.keys(content ?? {});
  return names.find((name) => name === 'layout' || name.endsWith('.layout')) ?? null;
}

export function userHasRoles(user: User | undefined, roles: string[] = []): boolean {
  return roles.some((role) => user?.roles?.includes(role));
}

export const isManager = (user: User | undefined): boolean => userHasRoles(user, ['Manager']);

export function isInteractiveElement(node: Node | null): boolean {
  const element = node instanceof Element ? node : node?.parentElement;
  return Boolean(element?.closest('a, button, input, select, textarea, summary'));
}
