/** What `injectLazyLibs` knows without an entry in `settings.loadables`. */
export const hostLibraries: Record<string, () => Promise<unknown>> = {
  dndKitCore: () => import('@dnd-kit/core'),
  dndKitSortable: () => import('@dnd-kit/sortable'),
  dndKitUtilities: () => import('@dnd-kit/utilities'),
  moment: () => import('moment'),
  reactBeautifulDnd: () => import('@hello-pangea/dnd'),
  reactDates: () => import('react-dates'),
  reactDnd: () => import('react-dnd'),
  reactDndHtml5Backend: () => import('react-dnd-html5-backend'),
  reactSelect: () => import('react-select'),
  reactSelectAsync: () => import('react-select/async'),
  reactSelectAsyncCreateable: () => import('react-select/async-creatable'),
  reactSelectCreateable: () => import('react-select/creatable'),
  toastify: () => import('../libraries/toastify'),
};
