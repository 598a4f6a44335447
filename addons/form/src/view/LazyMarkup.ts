import loadable from '@loadable/component';

/** The sanitiser weighs as much as the form, and many forms have no HTML to show. */
export const LazyMarkup = loadable(() => import(/* webpackChunkName: "form-markup" */ './Markup'));
