import type { Term } from '../../../registry/types/content';
import { fold } from '../../catalog/words';
import { urlOf } from '../../core/context';
import type { RequestContext } from '../../core/context';
import type { Feature } from '../../core/Feature';
import { LIMITS } from '../../core/limits';
import { batchLinks, batchOf } from '../../http/batching';
import { badRequest, unauthorized } from '../../http/errors';
import { listParam } from '../../http/query';
import { json, nestedError } from '../../http/replies';
import type { BackendReply } from '../../protocol';
import { VOCABULARIES } from './terms';
import type { Filter } from './terms';

function narrow(terms: Term[], { title, tokens }: Filter): Term[] {
  const wanted = new Set(tokens.map((token) => token.toLowerCase()));
  const part = fold(title);
  return terms.filter((term) =>
    wanted.size > 0 ? wanted.has(term.token.toLowerCase()) : fold(term.title).includes(part),
  );
}

async function list(context: RequestContext): Promise<BackendReply> {
  const url = `${urlOf(context, context.item)}/@vocabularies`;
  return json([...VOCABULARIES.keys()].map((title) => ({ '@id': `${url}/${title}`, title })));
}

async function read(context: RequestContext): Promise<BackendReply> {
  const { params, query, permissions, user } = context;
  const vocabulary = VOCABULARIES.get(params.name ?? '');
  if (!vocabulary) {
    return nestedError(404, 'Not Found', `The vocabulary '${params.name}' does not exist`);
  }
  if (vocabulary.needs && !vocabulary.needs.some((needed) => permissions.has(needed))) {
    if (user.id === null) throw unauthorized();
    return nestedError(403, 'Not authorized', `You may not read the vocabulary '${params.name}'.`);
  }
  const title = query.get('title') ?? '';
  if (title && query.get('token')) {
    return nestedError(400, 'Invalid parameters', 'Filter by title or by token, not by both.');
  }
  const filter = { title, tokens: [...listParam(query, 'token'), ...listParam(query, 'tokens')] };
  if (filter.tokens.length > LIMITS.searchValues) {
    throw badRequest(`At most ${LIMITS.searchValues} tokens may be asked for at once.`);
  }

  const terms = narrow(await vocabulary.terms(context, filter), filter);
  if (query.get('sort_on') === 'title')
    terms.sort((one, other) => one.title.localeCompare(other.title, 'en'));
  const id = context.baseUrl + context.request.url;
  if (query.get('b_size') === '-1') return json({ '@id': id.split('?')[0], items: terms });
  const batch = batchOf(query);
  return json({
    '@id': id,
    items: terms.slice(batch.start, batch.start + batch.size),
    items_total: terms.length,
    batching: batchLinks(context, batch, terms.length),
  });
}

export const vocabularies: Feature = {
  name: 'vocabularies',
  endpoints: [
    { method: 'GET', path: '@vocabularies', permission: 'view', handle: list },
    { method: 'GET', path: '@vocabularies/:name', permission: 'view', handle: read },
  ],
};
