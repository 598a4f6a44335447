import { defineBlock } from 'quoin-cms';

const stop = {
  title: 'Stop',
  properties: { place: { title: 'Place' }, minutes: { title: 'Minutes from the last stop' } },
  fieldRules: { minutes: { when: { '@index': 0 }, set: false } },
} as const;

export const excursion = defineBlock({
  id: 'excursion',
  title: 'Excursion',
  schema: {
    properties: {
      guided: { title: 'Guided', type: 'boolean', default: true },
      guide: { title: 'Guide' },
      stops: { title: 'Stops', widget: 'object_list', schema: stop },
    },
    required: ['guide'],
  },
  schemaEnhancer: {
    fieldRules: {
      guide: { when: { guided: true }, else: false },
      lamps: {
        when: { '/title': { regex: { pattern: 'night', flags: 'i' } }, stops: { gte: 1 } },
        set: { title: 'Lamps', type: 'integer', default: 2 },
      },
    },
  },
  variations: [
    {
      id: 'line',
      title: 'Line',
      isDefault: true,
      view: ({ data }) => <p>Led by {data.guide ?? 'nobody'}</p>,
    },
    {
      id: 'route',
      title: 'Route',
      view: ({ data }) => <p>Via {data.stops?.map(({ place }) => place).join(', ')}</p>,
    },
  ],
});
