import { defineBlock } from 'quoin-cms';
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
  config.addonRoutes.push({ path: '/throwing-route', component: Throws });
  return config;
}
