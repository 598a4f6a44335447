import anyAscii from 'any-ascii';
import { invalidFields } from '../http/errors';
import type { Db, Item } from '../storage/tables';
import { itemAt } from '../storage/tree';

const MAX_GENERATED_LENGTH = 80;
const VALID_NAME = /^[\p{L}\p{N}][\p{L}\p{N}\p{M}._~ -]{0,199}(?<![. ])$/u;

// An item with one of these names would be hidden by a route of the frontend or the server.
const ROUTES = new Set(
  `add aliases change-password contact-form contents controlpanel create-translation delete diff
  edit favicon.ico favicon.svg health healthz history historyview ics_view layout login logout
  manage-translations ok password-reset passwordreset personal-information personal-preferences
  ready readyz register resolveuid robots.txt rules search sharing sitemap static view`.split(
    /\s+/,
  ),
);

export function isRoute(name: string): boolean {
  return ROUTES.has(name.toLowerCase()) || /^sitemap.*\.xml(\.gz)?$/i.test(name);
}

export function slugify(text: string): string {
  const plain = anyAscii(text).toLowerCase().replace(/['`]/g, '');
  return plain
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^-/, '')
    .slice(0, MAX_GENERATED_LENGTH)
    .replace(/-$/, '');
}

/** A free name made from a title or, keeping its extension, from a file's name. */
export async function generateName(
  db: Db,
  parent: Item,
  source: string,
  isFilename: boolean,
): Promise<string> {
  const extension = (isFilename && /(?<=.)\.[a-z\d]{1,8}$/i.exec(source)?.[0].toLowerCase()) || '';
  const stem = slugify(source.slice(0, source.length - extension.length)) || 'item';
  const start = `${parent.path}/${stem}`;
  // `-` and `.` sort just before `/`, so this range has every candidate.
  const similar = await db
    .selectFrom('items')
    .select('name')
    .where('path', '>=', start)
    .where('path', '<', `${start}/`)
    .execute();
  const taken = new Set(similar.map(({ name }) => name));
  let name = stem + extension;
  if (isRoute(name)) taken.add(name);
  for (let number = 1; taken.has(name); number++) name = `${stem}-${number}${extension}`;
  return name;
}

async function objectionTo(db: Db, parentPath: string, name: string): Promise<string | undefined> {
  if (!VALID_NAME.test(name)) {
    return 'A short name starts with a letter or digit and has at most 200 letters, digits, dots, hyphens and underscores.';
  }
  if (isRoute(name)) return `The short name "${name}" is reserved.`;
  return (
    (await itemAt(db, `${parentPath}/${name}`)) && `The short name "${name}" is already in use.`
  );
}

/** Refuses a name that a client chose, unless it is valid and free. */
export async function checkName(db: Db, parentPath: string, name: string): Promise<void> {
  const message = await objectionTo(db, parentPath, name);
  if (message) throw invalidFields([{ field: 'id', message }]);
}

/** The name itself if it is free in `parent`, else `copy_of_name`, `copy2_of_name` and so on. */
export async function nameForPasting(db: Db, parent: Item, name: string): Promise<string> {
  let candidate = name;
  for (
    let number = 1;
    isRoute(candidate) || (await itemAt(db, `${parent.path}/${candidate}`));
    number++
  ) {
    candidate = `copy${number > 1 ? number : ''}_of_${[...name].slice(-180).join('')}`;
  }
  return candidate;
}
