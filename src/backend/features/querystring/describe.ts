import { INDEXES } from '../../catalog/indexes';
import { urlOf } from '../../core/context';
import type { RequestContext } from '../../core/context';
import type { Json } from '../../core/Feature';
import { json } from '../../http/replies';
import type { BackendReply } from '../../protocol';
import { VOCABULARIES } from '../vocabularies/terms';
import { OPERATION_PREFIX, OPERATIONS } from './operations';

interface Offer {
  title: string;
  group: 'Text' | 'Dates' | 'Metadata';
  operations: string[];
  vocabulary?: string;
  /** False keeps it out of the query builder. It still works in a query. */
  enabled?: false;
}

const startingWith = (kind: string): string[] =>
  [...OPERATIONS.keys()].filter((name) => name.startsWith(kind));
const text = (title: string): Offer => ({ title, group: 'Text', operations: ['string.contains'] });
const date = (title: string): Offer => ({
  title,
  group: 'Dates',
  operations: startingWith('date.'),
});
const metadata = (title: string, operations: string[], more?: Partial<Offer>): Offer => ({
  title,
  group: 'Metadata',
  operations,
  ...more,
});
const CHOICE = ['selection.any', 'selection.none'];
const SAME = ['string.is', 'string.isNot'];

const OFFERS: Record<string, Offer> = {
  Creator: metadata('Creator', ['string.currentUser', ...CHOICE], { vocabulary: 'Users' }),
  Description: text('Description'),
  SearchableText: text('Searchable text'),
  Subject: metadata('Tag', [...CHOICE, 'selection.all'], { group: 'Text', vocabulary: 'Keywords' }),
  Title: text('Title'),
  created: date('Creation date'),
  effective: date('Effective date'),
  end: date('Event end date'),
  expires: date('Expiration date'),
  getId: metadata('Short name (id)', SAME),
  getObjPositionInParent: metadata('Order in folder', startingWith('int.'), { enabled: false }),
  getRawRelatedItems: metadata('Related to', ['reference.is'], { enabled: false }),
  isFolderish: metadata('Folder-like', startingWith('boolean.'), { enabled: false }),
  modified: date('Modification date'),
  path: metadata('Location', ['string.absolutePath', 'string.path', 'string.relativePath']),
  portal_type: metadata('Type', CHOICE, { vocabulary: 'ReallyUserFriendlyTypes' }),
  review_state: metadata('Review state', CHOICE, { vocabulary: 'WorkflowStates' }),
  sortable_title: metadata('Sortable title', SAME, { group: 'Text', enabled: false }),
  start: date('Event start date'),
};

async function valuesOf(context: RequestContext, name: string | null): Promise<Json> {
  const vocabulary = VOCABULARIES.get(name ?? '');
  // Tags come from what the reader may view, and visitors need them for a search's facets.
  const isOpen = name?.endsWith('.Keywords') || !vocabulary?.needs;
  if (
    !vocabulary ||
    !(isOpen || vocabulary.needs?.some((needed) => context.permissions.has(needed)))
  )
    return {};
  const terms = await vocabulary.terms(context, { title: '', tokens: [] });
  return Object.fromEntries(terms.map(({ token, title }) => [token, { title }]));
}

async function describeIndex(context: RequestContext, name: string, offer: Offer): Promise<Json> {
  const vocabulary = offer.vocabulary ? `plone.app.vocabularies.${offer.vocabulary}` : null;
  const operators = offer.operations.map((short) => {
    const { title, widget } = OPERATIONS.get(short) ?? {};
    return [
      OPERATION_PREFIX + short,
      { title, widget, description: '', operation: short },
    ] as const;
  });
  return {
    title: offer.title,
    description: '',
    group: offer.group,
    enabled: offer.enabled ?? true,
    sortable: name !== 'Title' && Boolean(INDEXES.get(name)?.sortBy),
    operations: operators.map(([id]) => id),
    operators: Object.fromEntries(operators),
    vocabulary,
    fetch_vocabulary: true,
    values: await valuesOf(context, vocabulary),
  };
}

export async function describeQuerystring(context: RequestContext): Promise<BackendReply> {
  const entries: Array<[string, Json]> = [];
  for (const [name, offer] of Object.entries(OFFERS))
    entries.push([name, await describeIndex(context, name, offer)]);
  return json({
    '@id': `${urlOf(context, context.item)}/@querystring`,
    indexes: Object.fromEntries(entries),
    sortable_indexes: Object.fromEntries(entries.filter(([, index]) => index.sortable)),
  });
}
