import { defineBlock, RouteCondition } from 'quoin-cms';
import type { Registry } from 'quoin-cms';

function Throws(): never {
  throw new Error('This view always throws');
}

export function withFaults(config: Registry): Registry {
  const { blocksConfig } = config.blocks;
  blocksConfig.throwing = { id: 'throwing', title: 'Throwing', view: Throws, restricted: true };
  blocksConfig.failingLoader = defineBlock({
    id: 'failingLoader',
    title: 'Failing loader',
    restricted: true,
    loader: () => Promise.reject(new Error('This loader always fails')),
    view: ({ loaded }) => <p>{loaded ?? 'Shown without its data'}</p>,
  });
  blocksConfig.circularLoader = defineBlock({
    id: 'circularLoader',
    title: 'Circular loader',
    restricted: true,
    loader: () => globalThis,
    view: () => <p>Still here</p>,
  });
  const match = '/shaky';
  config.settings.appExtras.push({ match, component: Throws });
  config.registerSlotComponent({
    slot: 'aboveApp',
    name: 'throws',
    component: Throws,
    predicates: [RouteCondition(match)],
  });
  config.settings.asyncPropsExtenders.push(
    { path: match, extend: Throws },
    {
      path: match,
      extend: (items) => [...items, { key: 'never', promise: () => new Promise(() => {}) }],
    },
  );
  config.addonRoutes.push({ path: '/throwing-route', component: Throws });
  return config;
}
