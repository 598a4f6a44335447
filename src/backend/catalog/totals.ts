import { sql } from 'kysely';
import { ROLES_BY_PERMISSION, VIEWING_ROLES } from '../access/permissions';
import { inTransaction } from '../core/context';
import type { Context } from '../core/context';
import type { Job } from '../core/Feature';
import { findItems } from './findItems';
import type { Search } from './findItems';

const COUNTED_BY = new Map([
  ['portal_type', 'type'],
  ['review_state', 'review_state'],
  ['Language', 'language'],
]);

/** Whether the search asks only about what `item_counts` groups by. */
function isCounted({ paths, text, criteria }: Search): boolean {
  const tags = criteria.filter(([name]) => name === 'Subject').flatMap(([, { values }]) => values);
  return (
    paths.some(({ path, depth = -1 }) => path === '' && depth < 0) &&
    !text.trim() &&
    tags.length <= 1 &&
    criteria.every(([name, { not }]) => !not && (name === 'Subject' || COUNTED_BY.has(name)))
  );
}

async function hasLocalRoles({ db, user }: Context): Promise<boolean> {
  if (user.id === null) return false;
  const some = db
    .selectFrom('local_roles')
    .select('role')
    .where('principal', 'in', user.principals);
  return (await some.limit(1).execute()).length > 0;
}

/**
 * The number of results of a site-wide listing, without visiting them.
 * Undefined for any other search, and for a user whose rights differ from item to item.
 */
export async function quickTotal(context: Context, search: Search): Promise<number | undefined> {
  if (!isCounted(search)) return undefined;
  const holds = (roles: string[]): boolean =>
    roles.some((role) => context.user.roles.includes(role));
  const audiences = Object.entries(VIEWING_ROLES).flatMap(([name, roles]) =>
    holds(roles) ? name : [],
  );
  const listsInactive = holds(ROLES_BY_PERMISSION.listInactive);
  const seesAll = listsInactive && audiences.length === Object.keys(VIEWING_ROLES).length;
  if (!seesAll && (await hasLocalRoles(context))) return undefined;

  const filters = search.criteria.flatMap(([name, { values }]) => {
    const column = COUNTED_BY.get(name);
    return column ? sql`${sql.ref(column)} in (${sql.join(values)})` : [];
  });
  const matching = sql.join([sql`audience in (${sql.join(audiences)})`, ...filters], sql` and `);
  const tag = search.criteria.find(([name]) => name === 'Subject')?.[1].values[0];
  const counted = sql`select coalesce(sum(amount), 0) from item_counts
    where scope = ${tag === undefined ? '' : `#${tag}`} and ${matching}`;
  const tagged =
    tag === undefined
      ? sql`true`
      : sql`exists (select 1 from item_keywords where item_id = dated.id and name = 'Subject' and value = ${tag})`;
  const now = new Date().toISOString();
  // Only items with a date still ahead are visited, so an archive of expired ones costs nothing.
  const total = listsInactive
    ? sql`(${counted})`
    : sql`(${counted} and expiring = 0) + (
        with dated as materialized (select id, type, audience, review_state, language, effective, expires
          from items where effective > ${now} or expires >= ${now})
        select coalesce(sum(case when expires is null then -1
          when expires >= ${now} and coalesce(effective, ${now}) <= ${now} then 1 else 0 end), 0)
        from dated where ${matching} and ${tagged})`;
  const { rows } = await sql<{ total: number }>`select ${total} as total`.execute(context.db);
  const { except } = search;
  const itself =
    except &&
    findItems(context, { ...search, except: undefined, sort: [] }).where(
      'items.id',
      '=',
      except.id,
    );
  return Number(rows[0]?.total) - ((await itself?.select('items.id').execute())?.length ?? 0);
}

const GROUP = ['scope', 'type', 'audience', 'review_state', 'language', 'expiring'];

/** Writes only append their differences, which stays quick in a large transaction. This adds them up. */
export const sumUpCounts: Job = {
  name: 'sum-up-counts',
  everySeconds: 60,
  async run(context) {
    const unsummed = sql`select 1 from item_counts where summed = 0 limit 1`;
    if ((await unsummed.execute(context.db)).rows.length === 0) return;
    const group = sql.join(GROUP.map((column) => sql.ref(column)));
    await inTransaction(context, async ({ db }) => {
      await sql`insert into item_counts (${group}, amount, summed)
        select ${group}, sum(amount), 2 from item_counts group by ${group} having sum(amount) <> 0`.execute(
        db,
      );
      await sql`delete from item_counts where summed < 2`.execute(db);
      await sql`update item_counts set summed = 1`.execute(db);
    });
  },
};
