import { randomUUID } from 'node:crypto';
import sharp from 'sharp';
import { systemContext } from '../../jobs/systemContext';
import { queueMail } from '../../mail/queueMail';
import { BASE, basic, clientOf } from '../../testing/client';
import { freshSite, PASSWORD } from '../../testing/freshSite';
import { createUser } from '../users';

/** The title of every item, which no refusal may repeat. */
export const TITLE = 'Unannounced';

export const TUS = { 'tus-resumable': '1.0.0' };
export const NEW_UPLOAD = {
  ...TUS,
  'upload-length': '2',
  'upload-metadata': `filename ${btoa('a.txt')}`,
};

const unique = () => `n${randomUUID()}`;

/** A site with one user of each kind. Each call of a maker gives a new thing that is none of theirs. */
export async function openScene() {
  const { site, backend, admin, anonymous, addUser } = await freshSite();
  site.publicUrl = BASE;
  const png = await sharp({ create: { width: 8, height: 8, channels: 3, background: 'red' } })
    .png()
    .toBuffer();
  const image = { data: png.toString('base64'), encoding: 'base64', filename: 'a.png' };
  const clients: Record<string, typeof admin> = { anonymous };
  for (const role of ['Member', 'Editor', 'Manager']) {
    await addUser(role, [role]);
    clients[role] = clientOf(backend, basic(role, PASSWORD));
    await admin.patch(`/@users/${role}`, { portrait: image });
  }
  await admin.patch('/@controlpanels/site', {
    site_logo: `filenameb64:${btoa('a.png')};datab64:${image.data}`,
  });

  const add = async (parent: string, fields = {}): Promise<string> =>
    (await admin.add(parent, { id: unique(), title: TITLE, ...fields }))['@id'].replace(BASE, '');

  function makers(published: boolean) {
    async function page(fields = {}) {
      const path = await add('/', fields);
      if (published) await admin.post(`${path}/@workflow/publish`);
      return path;
    }
    return {
      admin,
      unique,
      page,
      image: async () => add(await page(), { '@type': 'Image', image }),
      /** The address of a deleted page's entry in the bin. */
      async binned() {
        await admin.delete(await page());
        return `/@recyclebin/${(await admin.get('/@recyclebin')).json.items[0].recycle_id}`;
      },
      async user() {
        const id = unique();
        await site.storage.write((db) => createUser(db, { id, roles: ['Member'] }));
        return id;
      },
      group: async () => (await admin.post('/@groups', { groupname: unique() })).json.id,
      async mail() {
        await queueMail(systemContext(site), { to: 'a@example.org', subject: TITLE, text: TITLE });
        return (await admin.get('/@outbox')).json.items[0]['@id'];
      },
      /** One that the Manager has started. */
      async upload() {
        const { headers } = await clients.Manager!.send(
          'POST',
          `${await page()}/@tus-upload`,
          undefined,
          NEW_UPLOAD,
        );
        return String(headers.location).replace(`${BASE}/++api++`, '');
      },
    };
  }
  return { site, clients, makers };
}

export type Scene = Awaited<ReturnType<typeof openScene>>;
export type Makers = ReturnType<Scene['makers']>;
