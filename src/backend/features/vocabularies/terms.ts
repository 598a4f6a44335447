import type { Term } from '../../../registry/types/content';
import type { Permission } from '../../access/permissions';
import { visibleItems } from '../../access/visibility';
import { sortableTitle } from '../../catalog/words';
import { STATES } from '../../content/states';
import type { RequestContext } from '../../core/context';
import { LIMITS } from '../../core/limits';
import { SITE_TYPE } from '../../schema/coreTypes';
import { allLanguages, languageTitle } from '../../schema/languages';
import { siteSettings } from '../../settings/siteSettings';

export interface Filter {
  title: string;
  tokens: string[];
}

interface Vocabulary {
  /** Any one of these is enough. With none listed, whoever may view the item may read it. */
  needs?: Permission[];
  /** The filter is applied to the result anyway. A large vocabulary uses it to read less. */
  terms(context: RequestContext, filter: Filter): Promise<Term[]> | Term[];
}

function byTitle(terms: Term[]): Term[] {
  return terms.sort((one, other) => one.title.localeCompare(other.title, 'en'));
}

function languages(codes: string[]): Term[] {
  return codes.map((token) => ({ token, title: languageTitle(token) }));
}

function types({ site }: RequestContext): Term[] {
  return byTitle([...site.types.values()].map(({ id, title }) => ({ token: id, title })));
}

function contentTypes(context: RequestContext): Term[] {
  return types(context).filter(({ token }) => token !== SITE_TYPE);
}

function states(): Term[] {
  return byTitle(
    Object.entries(STATES).map(([token, { title }]) => ({ token, title: `${title} [${token}]` })),
  );
}

async function keywords(context: RequestContext): Promise<Term[]> {
  const rows = await visibleItems(context)
    .innerJoin('item_keywords', 'item_keywords.item_id', 'items.id')
    .select('item_keywords.value')
    .distinct()
    .where('item_keywords.name', '=', 'Subject')
    .execute();
  return byTitle(rows.map(({ value }) => ({ token: value, title: value })));
}

async function users({ db }: RequestContext): Promise<Term[]> {
  const rows = await db.selectFrom('users').select(['id', 'fullname']).execute();
  return byTitle(rows.map(({ id, fullname }) => ({ token: id, title: fullname || id })));
}

async function groups({ db }: RequestContext): Promise<Term[]> {
  const rows = await db.selectFrom('groups').select(['id', 'title']).execute();
  return byTitle(rows.map(({ id, title }) => ({ token: id, title: title || id })));
}

function items(context: RequestContext, { title, tokens }: Filter): Promise<Term[]> {
  const start = sortableTitle(title);
  const all = visibleItems(context).select(['uid as token', 'title']);
  const found =
    tokens.length > 0
      ? all.where('uid', 'in', tokens)
      : all.where('sortable_title', '>=', start).where('sortable_title', '<', `${start}\u{10ffff}`);
  return found.orderBy('sortable_title').limit(LIMITS.catalogTerms).execute();
}

const NAMED: Record<string, Vocabulary> = {
  AvailableContentLanguages: { terms: () => languages(allLanguages()) },
  Catalog: { terms: items },
  Groups: { needs: ['add', 'edit'], terms: groups },
  Keywords: { needs: ['authenticated'], terms: keywords },
  PortalTypes: { terms: types },
  ReallyUserFriendlyTypes: { terms: contentTypes },
  SupportedContentLanguages: {
    terms: async ({ db }) => languages((await siteSettings(db)).available_languages),
  },
  UserFriendlyTypes: { terms: contentTypes },
  Users: { needs: ['add', 'edit'], terms: users },
  WorkflowStates: { terms: states },
};

export const VOCABULARIES = new Map(
  Object.entries(NAMED).map(([name, vocabulary]) => [`plone.app.vocabularies.${name}`, vocabulary]),
);
