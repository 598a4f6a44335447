import { randomUUID } from 'node:crypto';
import { from, loggedIn } from '../../../../../src/backend/access/testing/clients';
import { addonFeature } from '../../../../../src/backend/addons/addonFeature';
import { freshSite } from '../../../../../src/backend/testing/freshSite';
import backend from '..';

export { skipAhead } from '../../../../../src/backend/access/testing/clients';
export { backendContext } from '../../../../../src/backend/addons/backendContext';
export { runJobsNow } from '../../../../../src/backend/jobs/runJobs';
export { systemContext } from '../../../../../src/backend/jobs/systemContext';

export const OWNER = 'addon:quoin-form';

export const field = (id: string, field_type = 'text', more = {}) => ({
  id,
  field_id: id,
  label: id[0].toUpperCase() + id.slice(1),
  field_type,
  ...more,
});

export const form = (more = {}) => ({
  '@type': 'form',
  store: true,
  subblocks: [field('name')],
  ...more,
});

export const file = (text: string, filename = 'notes.txt') => ({
  filename,
  'content-type': 'text/plain',
  encoding: 'base64',
  data: Buffer.from(text).toString('base64'),
});

export const holding = (blocks: object) => ({
  blocks,
  blocks_layout: { items: Object.keys(blocks) },
});

const environment = { ...process.env };
afterEach(() => void (process.env = { ...environment }));

export async function formSite() {
  const test = await freshSite([
    addonFeature({ owner: OWNER, load: () => ({ default: backend }) }),
  ]);
  const admin = await loggedIn(test, 'admin');

  /** A published page with the form `f` inside an accordion, and a visitor from an address of their own. */
  async function pageWith(block: object, others = {}) {
    const content = (f: object) =>
      holding({
        box: { '@type': 'accordion', data: holding({ panel: holding({ f }) }) },
        ...others,
      });
    const { '@id': url } = await admin.add('/', { title: 'Contact', ...content(block) });
    await admin.post(`${url}/@workflow/publish`, {});
    const visitor = from(test, randomUUID());
    return {
      url,
      visitor,
      save: (changed: object) => admin.patch(url, content(changed)),
      read: async (client = visitor, path = '') =>
        (await client.get(url + path)).json.blocks.box.data.blocks.panel.blocks.f,
      submit: (values: object, more = {}, headers = {}) => {
        const data = Object.entries(values).map(([field_id, value]) => ({ field_id, value }));
        return visitor.send(
          'POST',
          `${url}/@submit-form`,
          { block_id: 'f', data, ...more },
          headers,
        );
      },
      answers: async (query = '') => (await admin.get(`${url}/@form-data?block_id=f${query}`)).json,
      clear: (body: object) => admin.send('DELETE', `${url}/@form-data-clear`, body),
    };
  }
  return { ...test, admin, pageWith };
}

export type FormSite = Awaited<ReturnType<typeof formSite>>;
