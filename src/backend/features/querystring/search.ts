import { isRecord } from '../../../document/guards';
import type { Search } from '../../catalog/findItems';
import { listResults } from '../../content/listResults';
import type { RequestContext } from '../../core/context';
import type { Json } from '../../core/Feature';
import { LIMITS } from '../../core/limits';
import { badRequest } from '../../http/errors';
import { integerParam } from '../../http/query';
import { json } from '../../http/replies';
import type { BackendReply } from '../../protocol';
import { OPERATION_PREFIX, OPERATIONS } from './operations';
import { scopeOf } from './paths';

const BATCH_OPTIONS = ['b_start', 'b_size', 'limit', 'fullobjects', 'metadata_fields'];

function textsOf(value: unknown): string[] {
  return [value ?? []].flat().map((one) => {
    const plain = isRecord(one) ? (one.value ?? one.token) : (one ?? '');
    if (typeof plain === 'object' || plain === undefined)
      throw badRequest('A value must be a text or a number.');
    return String(plain).replaceAll('\0', '');
  });
}

async function addRow(context: RequestContext, search: Search, row: unknown): Promise<void> {
  if (!isRecord(row) || typeof row.i !== 'string' || typeof row.o !== 'string') {
    throw badRequest('Each row of a query needs an index "i" and an operation "o".');
  }
  const name = row.o.replace(OPERATION_PREFIX, '');
  // Stored queries may have it. Who is shown inactive items follows from permissions alone.
  if (name === 'string.showInactive') return;
  const operation = OPERATIONS.get(name);
  if (!operation) throw badRequest(`There is no operation "${row.o}".`);
  const values = textsOf(row.v);
  if ((row.i === 'path') === Boolean(operation.criterion)) {
    throw badRequest(`The operation "${name}" does not apply to the index "${row.i}".`);
  }
  const criterion = operation.criterion?.(values, context);
  if (row.i === 'path') {
    for (const value of values) search.paths.push(await scopeOf(context, name, value));
  } else if (row.i === 'SearchableText') search.text += ` ${values.join(' ')}`;
  else if (criterion) search.criteria.push([row.i, criterion]);
}

async function searchOf(
  context: RequestContext,
  { query, sort_on, sort_order }: Json,
): Promise<Search> {
  if (!Array.isArray(query) || query.length === 0) throw badRequest('No query supplied');
  if (query.flatMap((row) => [row, row?.v].flat()).length > 2 * LIMITS.searchValues) {
    throw badRequest(`A search may have at most ${LIMITS.searchValues} values.`);
  }
  const descending = sort_order === true || sort_order === 'descending' || sort_order === 'reverse';
  const search: Search = {
    paths: [],
    text: '',
    criteria: [],
    sort: textsOf(sort_on || []).map((name) => [name, descending ? 'desc' : 'asc']),
    // A listing does not list the page that it is on.
    except: context.item.path ? context.item : undefined,
  };
  for (const row of query) await addRow(context, search, row);
  if (search.paths.length === 0) search.paths.push({ path: '' });
  return search;
}

async function answer(context: RequestContext, given: Json): Promise<BackendReply> {
  const query = new URLSearchParams(context.query);
  for (const name of BATCH_OPTIONS) {
    // The links between batches carry `b_start` in the address, so that comes first.
    if (!query.has(name))
      for (const value of textsOf(given[name])) if (value) query.append(name, value);
  }
  const limit = integerParam(query, 'limit', 0, Number.MAX_SAFE_INTEGER) || undefined;
  const results = await listResults({ ...context, query }, await searchOf(context, given), limit);
  return json({ '@id': context.baseUrl + context.request.url, ...results });
}

export const searchByPost = (context: RequestContext): Promise<BackendReply> =>
  answer(context, context.body);

export async function searchByGet(context: RequestContext): Promise<BackendReply> {
  let given: unknown;
  try {
    given = JSON.parse(context.query.get('query') ?? '{}');
  } catch {
    throw badRequest('The parameter "query" is not JSON.');
  }
  return answer(context, isRecord(given) ? given : {});
}
