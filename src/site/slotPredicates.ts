import { matchPath } from 'react-router-dom';
import type { SlotPredicate } from '../registry/slots';

export function RouteCondition(path: string, exact = false): SlotPredicate {
  return ({ location }) => Boolean(location && matchPath(location.pathname, { path, exact }));
}

export function ContentTypeCondition(types: string[]): SlotPredicate {
  return ({ content }) => types.includes(content?.['@type'] ?? '');
}
