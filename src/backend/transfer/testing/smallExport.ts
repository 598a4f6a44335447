import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type { Site } from '../../core/context';
import { emptyDatabase } from '../../testing/freshSite';
import { exportSite } from '../export/exportSite';
import { ExportFolder } from '../import/ExportFolder';
import { importSite } from '../import/importSite';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- tests break these files in any way they like
export type Files = Record<string, any>;

export const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="3"/>';
// Longer than one piece of a read, and no whole number of stored chunks.
export const TIMETABLE = Buffer.alloc(1_300_000, 'tide 07 ');

export const BLOCKS = {
  a: { '@type': 'image', url: '../../resolveuid/map' },
  b: { '@type': 'unheard-of', nested: { kept: [1, null, 'città 🌊'] } },
};

function item(UID: string, path: string, type: string, more: object = {}): Files {
  const data = {
    '@id': path,
    '@type': type,
    UID,
    id: path.split('/').at(-1),
    title: UID,
    language: '##DEFAULT##',
    review_state: ['Image', 'File'].includes(type) ? null : 'published',
    creators: ['ines'],
    created: '2020-01-02T03:04:05+00:00',
    modified: '2021-01-02T05:04:05+02:00',
    ...more,
  };
  return { [`content/${UID}/data.json`]: data };
}

const blob = (blob_path: string, type: string) => ({
  blob_path,
  'content-type': type,
  filename: blob_path.split('/').at(-1),
});
const event = (action: string | null, review_state: string, day: number) => ({
  action,
  review_state,
  actor: 'ines',
  comments: `Day ${day}`,
  time: `2020-01-0${day}T03:04:05+00:00`,
});

/** A harbour's site in two languages. Children come before their parents, links before their targets. */
export function smallExport(): Files {
  const page = { blocks: BLOCKS, blocks_layout: { items: ['a', 'b'] } };
  const items = {
    ...item('hafen', '/de/hafen', 'Document', {
      ...page,
      mood: 'calm',
      workflow_history: { any: [event(null, 'private', 2), event('publish', 'published', 3)] },
    }),
    ...item('harbour', '/en/harbour', 'Document', { language: 'en', expires: 'soon' }),
    ...item('tides', '/de/boot/tides%20%C3%A0.txt', 'File', {
      file: blob('tides/file/tides à.txt', 'text/plain'),
    }),
    ...item('boot', '/de/boot', 'Boat', {
      ...page,
      plan: blob('boot/plan/plan.txt', 'text/plain'),
    }),
    ...item('map', '/de/assets/map.svg', 'Image', {
      image: blob('map/image/map.svg', 'image/svg+xml'),
    }),
    ...item('assets', '/de/assets', 'LIF'),
    ...item('all', '/en/staff/all', 'Collection', {
      query: [{ i: 'Title', o: 'is', v: 'x' }],
      review_state: 'internal',
    }),
    ...item('staff', '/en/staff', 'Folder', { review_state: 'private' }),
    ...item('de', '/de', 'LRF'),
    ...item('en', '/en', 'LRF', { language: 'en' }),
    ...item('plone_site_root', '/port', 'Plone Site', { title: 'Port', review_state: null }),
  };
  const relation = (from_attribute: string, to_uuid: string) => ({
    from_attribute,
    from_uuid: 'hafen',
    to_uuid,
  });
  return {
    ...items,
    'content/tides/file/tides à.txt': TIMETABLE,
    'content/boot/plan/plan.txt': Buffer.from('A plan'),
    'content/map/image/map.svg': Buffer.from(SVG),
    'content/__metadata__.json': {
      _data_files_: Object.keys(items).map((name) => name.slice('content/'.length)),
      ordering: { en: 3, de: 40, hafen: 0, boot: 7 },
      local_roles: {
        staff: { local_roles: { Crew: ['Reader'] }, block: 1 },
        en: { local_roles: { olaf: ['Editor'] } },
      },
    },
    'principals.json': {
      groups: [
        { groupid: 'Crew', title: 'Crew', roles: [], principals: ['Pilots'] },
        { groupid: 'Pilots', title: 'Pilots', roles: ['Reviewer'], principals: [] },
      ],
      members: [
        {
          username: 'ines',
          email: 'ines@example.org',
          roles: ['Member'],
          groups: ['Pilots'],
          password: '{SSHA}x',
        },
      ],
    },
    'relations.json': [
      relation('relatedItems', 'harbour'),
      relation('relatedItems', 'boot'),
      relation('relatedItems', 'gone'),
      relation('sister', 'boot'),
    ],
    'redirects.json': { '/port/old': '/port/de/hafen', '/port/lost': '/port/nowhere' },
    'translations.json': [{ canonical: 'hafen', translations: { en: 'harbour' } }],
    'discussions.json': { hafen: [{ text: 'Ahoy' }] },
  };
}

export async function scratchFolder() {
  return (await emptyDatabase()).dataDir;
}

export async function writeFiles(files: Files, encode = (text: string) => Buffer.from(text)) {
  const folder = await scratchFolder();
  for (const [name, value] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(
      join(folder, name),
      Buffer.isBuffer(value) ? value : encode(JSON.stringify(value, null, 2)),
    );
  }
  return folder;
}

export async function importFrom(
  site: Site,
  source: Files | string,
  options?: Parameters<typeof importSite>[2],
) {
  const folder = typeof source === 'string' ? source : await writeFiles(source);
  return importSite(site, await ExportFolder.open(folder), options);
}

/** What an export of the site holds, in the form that `writeFiles` takes. */
export async function exported(site: Site, progress?: Parameters<typeof exportSite>[2]) {
  const folder = await scratchFolder();
  await exportSite(site, folder, progress);
  const files: Files = {};
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const file = join(entry.parentPath, entry.name);
    const bytes = readFileSync(file);
    files[relative(folder, file).replaceAll('\\', '/')] = file.endsWith('.json')
      ? JSON.parse(bytes.toString())
      : bytes;
  }
  return files;
}

/** Compares quickly, and prints a difference in short. */
export function comparable(files: Files) {
  return Object.fromEntries(
    Object.entries(files).map(([name, value]) => [
      name,
      Buffer.isBuffer(value) ? value.toString('latin1') : value,
    ]),
  );
}
