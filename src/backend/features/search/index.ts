import { stripBase } from '../../../document/urls';
import { findItems } from '../../catalog/findItems';
import type { Search } from '../../catalog/findItems';
import { INDEXES } from '../../catalog/indexes';
import { listItems } from '../../content/listItems';
import type { RequestContext } from '../../core/context';
import type { Feature } from '../../core/Feature';
import { LIMITS } from '../../core/limits';
import { integerParam, listParam } from '../../http/query';
import { json } from '../../http/replies';
import type { BackendReply } from '../../protocol';

function searchOf({ query, item, baseUrl }: RequestContext): Search {
  const valuesOf = (name: string): string[] => [
    ...listParam(query, name),
    ...listParam(query, `${name}.query`),
  ];
  const paths = valuesOf('path').map((path) => stripBase(path, baseUrl).replace(/\/$/, ''));
  const orders = listParam(query, 'sort_order');
  return {
    paths: paths.length > 0 ? paths : [item.path],
    depth: integerParam(query, 'path.depth', -1, LIMITS.treeDepth),
    text: valuesOf('SearchableText').join(' '),
    criteria: [...INDEXES.keys()].flatMap((name): Search['criteria'] => {
      const values = valuesOf(name);
      const option = (key: string): string | undefined => query.get(`${name}.${key}`) ?? undefined;
      return values.length > 0
        ? [[name, { values, range: option('range'), operator: option('operator') }]]
        : [];
    }),
    sort: listParam(query, 'sort_on').map((name, index) => {
      const order = orders[index] ?? orders[0];
      return [name, order === 'descending' || order === 'reverse' ? 'desc' : 'asc'];
    }),
  };
}

async function handle(context: RequestContext): Promise<BackendReply> {
  const limit = integerParam(context.query, 'sort_limit', 1, Number.MAX_SAFE_INTEGER);
  const results = await listItems(context, findItems(context, searchOf(context)), limit);
  return json({ '@id': context.baseUrl + context.request.url, ...results });
}

export const search: Feature = {
  name: 'search',
  endpoints: [{ method: 'GET', path: '@search', permission: 'view', handle }],
};
