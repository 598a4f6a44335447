import { defineBackend, download, invalidFields, json, notFound } from 'quoin-cms/backend';
import type { BackendContext, Generated } from 'quoin-cms/backend';

declare module 'quoin-cms/backend' {
  interface AddonTables {
    field_notes_sightings: { id: Generated<number>; page: string; species: string; day: string };
  }
}

async function countSightings({ db }: BackendContext, page: string): Promise<number> {
  const { total } = await db
    .selectFrom('field_notes_sightings')
    .select((eb) => eb.fn.countAll<number>().as('total'))
    .where('page', '=', page)
    .executeTakeFirstOrThrow();
  return total;
}

export default defineBackend({
  migrations: [
    ({ createTable, required }) =>
      createTable('field_notes_sightings')
        .addColumn('page', 'text', required)
        .addColumn('species', 'text', required)
        .addColumn('day', 'text', required)
        .execute(),
  ],

  endpoints: [
    {
      method: 'POST',
      path: '@sightings/:block',
      permission: 'view',
      async handle({ db, item, params, body, sendMail }) {
        const block = (await item.blocks()).get(params.block ?? '');
        if (block?.['@type'] !== 'tally') throw notFound(`${item.url}#${params.block}`);
        const { species } = body;
        if (typeof species !== 'string' || !species) {
          throw invalidFields([{ field: 'species', message: 'Name the species.' }]);
        }
        const day = new Date().toISOString().slice(0, 10);
        const sighting = { page: item.uid, species, day };
        await db.insertInto('field_notes_sightings').values(sighting).execute();
        await sendMail({ to: String(block.warden), subject: `Seen: ${species}`, text: item.url });
        return json({ species }, 201);
      },
    },
    {
      method: 'GET',
      path: '@checklist',
      permission: 'view',
      async handle({ item, getContent }) {
        const address = String((await item.fields()).checklist);
        const file = await (await getContent(address))?.file();
        if (!file) throw notFound(`${item.url}/@checklist`);
        return download(file.filename, file.contentType, file.stream());
      },
    },
  ],

  components: [
    {
      name: 'sighting-count',
      permission: 'view',
      read: async (context) => ({ total: await countSightings(context, context.item.uid) }),
    },
  ],

  types: [
    {
      id: 'Reserve',
      title: 'Nature reserve',
      blocks: true,
      schema: {
        properties: {
          hectares: { title: 'Hectares', type: 'integer', minimum: 1 },
          checklist: { title: 'Checklist', widget: 'url' },
          gate_code: { title: 'Gate code' },
        },
        required: ['hectares'],
      },
      editorsOnly: ['gate_code'],
    },
  ],

  blocks: {
    tally: {
      serialize: async ({ warden, ...block }, { item }) =>
        (await item.can('edit')) ? { ...block, warden } : block,
      deserialize: (block) => ({ ...block, warden: String(block.warden ?? '').trim() }),
      searchText: (block) => String(block.habitat ?? ''),
    },
  },

  jobs: [
    {
      name: 'forget-old-sightings',
      everySeconds: 24 * 60 * 60,
      async run({ transaction, log }) {
        const yearAgo = new Date(Date.now() - 365 * 24 * 60 * 60 * 1000).toISOString();
        const { numDeletedRows } = await transaction(({ db }) =>
          db
            .deleteFrom('field_notes_sightings')
            .where('day', '<', yearAgo)
            .executeTakeFirstOrThrow(),
        );
        log.info(`Forgot ${numDeletedRows} old sightings`);
      },
    },
  ],

  commands: [
    {
      name: 'sightings',
      description: 'count the sightings in each reserve',
      options: { '--path <path>': 'only at or below this path' },
      async run(context) {
        const path = String(context.options.path ?? '/');
        for await (const reserve of context.findContent({ type: 'Reserve', path })) {
          console.log(`${reserve.path}: ${await countSightings(context, reserve.uid)}`);
        }
      },
    },
  ],
});
