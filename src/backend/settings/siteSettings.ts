import type { StoredImage } from '../media/StoredFile';
import { readSetting, writeSetting } from '../storage/settings';
import type { Db } from '../storage/tables';
import { itemAt } from '../storage/tree';

const KEY = 'controlpanels';

/** The values of the control panels, under Plone's names. */
export interface SiteSettings {
  site_title: string;
  site_logo: StoredImage | null;
  robots_txt: string;
  default_language: string;
  available_languages: string[];
  email_from_name: string | null;
  email_from_address: string | null;
  generate_tabs: boolean;
  nonfolderish_tabs: boolean;
  show_excluded_items: boolean;
  /** Null leaves it to each type's `inNavigation`. */
  displayed_types: string[] | null;
}

/** Until they are set, the title and language are those of the site root. */
export async function siteSettings(db: Db): Promise<SiteSettings> {
  const chosen = (await readSetting<Partial<SiteSettings>>(db, KEY)) ?? {};
  const root = await itemAt(db, '');
  const language = chosen.default_language ?? (root?.language || 'en');
  return {
    site_title: root?.title ?? '',
    site_logo: null,
    robots_txt: 'User-agent: *\nDisallow: /search\nDisallow: /login\n',
    default_language: language,
    available_languages: [language],
    email_from_name: null,
    email_from_address: null,
    generate_tabs: true,
    nonfolderish_tabs: true,
    show_excluded_items: false,
    displayed_types: null,
    ...chosen,
  };
}

/** Stores values that have been checked. Null puts a setting back to its default. */
export async function changeSiteSettings(db: Db, changes: Record<string, unknown>): Promise<void> {
  const all = Object.entries({ ...(await readSetting<object>(db, KEY)), ...changes });
  await writeSetting(db, KEY, Object.fromEntries(all.filter(([, value]) => value != null)));
}
