import { corePartAt } from '../shadowing/coreParts';
import { barrels } from './barrels';
import { exportedNames } from './exportedNames';
import { locate } from './locate';

function plain(request: string): string {
  return request.replace(/^quoin-original\//, '').replace(/^(@plone\/volto)-original/, '$1');
}

/** Whether it falls to Quoin to answer this request, rather than to an installed package. */
export function isCompatRequest(request: string): boolean {
  const modules = ['@plone/volto', ...barrels.map(({ module }) => module)];
  return modules.some((module) => `${plain(request)}/`.startsWith(`${module}/`));
}

/** Whether Quoin has the export `name` of one of Volto's modules or, without a name, the module. */
export function offers(request: string, name?: string): boolean {
  const module = plain(request);
  // Themes have a resolver of their own, and types are erased before anything is resolved.
  if (/^@plone\/(volto\/\.\.\/theme\/|types(\/|$))/.test(module)) return true;
  const isWhole = name === undefined || name === '*';
  const part = corePartAt(module);
  if (part && (isWhole || name === 'default')) return true;
  const location = locate(module);
  if (!location || isWhole) return Boolean(location);
  if (location.file.endsWith('.svg')) return name === 'default';
  return Object.hasOwn(location.aliases ?? {}, name) || exportedNames(location.file).has(name);
}
