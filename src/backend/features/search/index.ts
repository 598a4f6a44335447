import { stripBase } from '../../../document/urls';
import type { Search } from '../../catalog/findItems';
import { INDEXES } from '../../catalog/indexes';
import { sumUpCounts } from '../../catalog/totals';
import { listResults } from '../../content/listResults';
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
  const depth = integerParam(query, 'path.depth', -1, LIMITS.treeDepth);
  return {
    paths: (paths.length > 0 ? paths : [item.path]).map((path) => ({ path, depth })),
    text: valuesOf('SearchableText').join(' '),
    criteria: [...INDEXES.keys()].flatMap((name): Search['criteria'] => {
      const values = valuesOf(name);
      const option = (key: string): string | undefined => query.get(`${name}.${key}`) ?? undefined;
      const criteria = [
        { values, range: option('range'), operator: option('operator') },
        { values: listParam(query, `${name}.not`), not: true },
      ];
      return criteria.filter((one) => one.values.length > 0).map((one) => [name, one]);
    }),
    sort: listParam(query, 'sort_on').map((name, index) => {
      const order = orders[index] ?? orders[0];
      return [name, order === 'descending' || order === 'reverse' ? 'desc' : 'asc'];
    }),
  };
}

async function handle(context: RequestContext): Promise<BackendReply> {
  const limit = integerParam(context.query, 'sort_limit', 1, Number.MAX_SAFE_INTEGER);
  const results = await listResults(context, searchOf(context), limit);
  return json({ '@id': context.baseUrl + context.request.url, ...results });
}

export const search: Feature = {
  name: 'search',
  endpoints: [{ method: 'GET', path: '@search', permission: 'view', handle }],
  jobs: [sumUpCounts],
};
