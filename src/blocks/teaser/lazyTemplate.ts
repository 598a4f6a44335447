import loadable from '@loadable/component';

export const lazyTemplate = loadable(
  () => import(/* webpackChunkName: "block-teaser" */ './DefaultTemplate'),
  { resolveComponent: (module) => module.DefaultTemplate },
);
