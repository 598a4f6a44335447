/** A file of src/compat that answers for a module and for every path below it. */
export interface Barrel {
  module: string;
  file: string;
  /** Ours is a small part of this package, so the real one wins where it is installed. */
  isFallback?: boolean;
}

/** The first that matches counts. */
export const barrels: Barrel[] = [
  { module: '@plone/volto/actions', file: 'actions.ts' },
  { module: '@plone/volto/components', file: 'components.ts' },
  { module: '@plone/volto/config', file: 'empty.ts' },
  { module: '@plone/volto/constants', file: 'constants.ts' },
  { module: '@plone/volto/helpers', file: 'helpers.ts' },
  { module: '@plone/volto/hooks', file: 'helpers/hooks.ts' },
  { module: '@plone/volto/registry', file: 'registry.ts' },
  { module: '@plone/volto-slate', file: 'slate.ts' },
  { module: '@plone/registry', file: 'registry.ts' },
  { module: '@plone/types', file: 'empty.ts' },
  { module: '@plone/components', file: 'libraries/ploneComponents.tsx', isFallback: true },
  { module: 'react-beautiful-dnd', file: 'libraries/beautifulDnd.ts', isFallback: true },
  { module: 'react-dates', file: 'libraries/reactDates.tsx', isFallback: true },
  { module: 'react-toastify', file: 'libraries/toastify.ts' },
];
