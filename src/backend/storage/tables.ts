import type { Generated, Kysely, Selectable } from 'kysely';

// Every column is text, an integer or bytes, which all engines return alike:
// flags are 0 or 1, times are ISO 8601 in UTC, and JSON is text.
type Flag = 0 | 1;

/** Who may view an item. It follows from the review state, or from the parent where there is none. */
export type Audience = 'public' | 'reviewers' | 'private';

/** The catalogue: all that queries filter, sort or list by. */
interface ItemsTable {
  id: Generated<number>;
  uid: string;
  parent_id: number | null;
  name: string;
  /** `''` for the site root, else `/news/launch`. */
  path: string;
  depth: number;
  position: number;
  type: string;
  review_state: string | null;
  audience: Audience;
  inherits_roles: Generated<Flag>;
  creator: string;
  created: string;
  modified: string;
  /** Rises by one with each save. */
  revision: number;
  title: string;
  sortable_title: string;
  description: string;
  language: string;
  exclude_from_nav: Flag;
  effective: string | null;
  expires: string | null;
  starts: string | null;
  ends: string | null;
  /** JSON: small values that listings show but do not filter by. */
  metadata: string;
}

export interface Tables {
  migrations: { owner: string; version: number };
  settings: { name: string; value: string };
  items: ItemsTable;
  item_fields: { item_id: number; data: string };
  item_keywords: { item_id: number; name: string; value: string };
  workflow_events: {
    id: Generated<number>;
    item_id: number;
    action: string | null;
    actor: string;
    comments: string;
    review_state: string;
    time: string;
  };
  /** Never changed once written. A scale names its `source_id` and goes when that goes. */
  files: { id: string; size: number; source_id: string | null; variant: string | null };
  file_chunks: { file_id: string; position: number; data: Buffer };
  /** A file lives as long as a row here names it. */
  file_uses: { file_id: string; item_id: number | null; purpose: string };
  users: {
    id: string;
    fullname: string;
    email: string | null;
    password_hash: string | null;
    search_name: Generated<string>;
    description: Generated<string>;
    home_page: Generated<string>;
    location: Generated<string>;
  };
  groups: { id: string; title: string; description: Generated<string>; email: Generated<string> };
  group_members: { group_id: string; user_id: string };
  /** Groups inside groups. */
  group_nesting: { group_id: string; member_id: string };
  portraits: { user_id: string; data: Buffer };
  reset_tokens: { hash: string; user_id: string; expires: string };
  throttle: { key: string; count: number; expires: string };
  /** A principal is the id of a user or of a group. */
  global_roles: { principal: string; role: string };
  local_roles: { item_id: number; principal: string; role: string };
  jobs: { name: string; due: string; holder: string | null; leased_until: string };
  sessions: { id: string; user_id: string; expires: string };
}

export type Db = Kysely<Tables>;
export type Item = Selectable<ItemsTable>;
