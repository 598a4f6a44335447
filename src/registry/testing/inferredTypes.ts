// Compiled by defineBlock.test.ts. It stops compiling if a type is inferred differently.
import { defineBlock } from '../defineBlock';
import type { ItemSummary } from '../types/content';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const same = <A, B>(proof: Same<A, B>) => proof;

defineBlock({
  id: 'sample',
  title: 'Sample',
  schema: {
    properties: {
      text: {},
      count: { type: 'integer', default: 3 },
      tone: {
        choices: [
          ['warm', 'Warm'],
          ['cold', 'Cold'],
        ],
      },
      href: { widget: 'object_browser' },
      rows: { widget: 'object_list', schema: { properties: { open: { type: 'boolean' } } } },
    },
  },
  loader: async ({ data }) => ({ double: data.count * 2 }),
  view: (_props) => {
    type Data = typeof _props.data;
    same<Data['text'], string | undefined>(true);
    same<Data['count'], number>(true);
    same<Data['tone'], 'warm' | 'cold' | undefined>(true);
    same<Data['href'], ItemSummary[] | undefined>(true);
    same<NonNullable<Data['rows']>[number]['open'], boolean | undefined>(true);
    same<'other' extends keyof Data ? true : false, false>(true);
    same<typeof _props.loaded, { double: number } | undefined>(true);
    return null;
  },
});

defineBlock({
  id: 'varied',
  title: 'Varied',
  schema: { properties: { count: { type: 'integer', default: 3 } } },
  extensions: { look: { items: [{ id: 'flat', title: { id: 'Flat' } }] } },
  schemaEnhancer: { fieldRules: { count: { when: { count: { gt: 1 } }, set: false } } },
  variations: [
    {
      id: 'plain',
      title: { id: 'Plain' },
      schemaEnhancer: ({ schema }) => schema,
      view: (_props) => {
        same<typeof _props.data.count, number>(true);
        same<NonNullable<typeof _props.look>['id'], string>(true);
        return null;
      },
    },
  ],
});
