import loadable from '@loadable/component';
import { loadAddScreen, loadEditScreen } from '../manage/editingLoaders';
import { config } from '../registry/config';
import type { RouteDefinition } from '../registry/types/routes';
import { ContentView } from '../site/views/ContentView';
import { loadContentView } from '../site/views/loadContentView';

const Login = loadable(() => import('../manage/account/Login'), {
  resolveComponent: (module) => module.Login,
});
const Logout = loadable(() => import('../manage/account/Logout'), {
  resolveComponent: (module) => module.Logout,
});
const PasswordReset = loadable(() => import('../manage/account/PasswordReset'), {
  resolveComponent: (module) => module.PasswordReset,
});
const AddScreen = loadable(() => import('../manage/editingScreens'), {
  resolveComponent: (module) => module.AddScreen,
});
const EditScreen = loadable(() => import('../manage/editingScreens'), {
  resolveComponent: (module) => module.EditScreen,
});
const SearchPage = loadable(
  () => import(/* webpackChunkName: "search" */ '../site/search/SearchPage'),
  {
    resolveComponent: (module) => module.SearchPage,
  },
);
const loadSearchPage: RouteDefinition['loader'] = async (context) =>
  (await import(/* webpackChunkName: "search" */ '../site/search/SearchPage')).loadSearchPage(
    context,
  );

const below = (name: string): { path: string; exact: true } => ({
  path: `/:path*/${name}`,
  exact: true,
});

/** The first match wins, so an add-on's route can replace any of Quoin's. */
export function allRoutes(): RouteDefinition[] {
  return [
    ...config.addonRoutes,
    { ...below('login'), component: Login },
    { ...below('logout'), component: Logout },
    { path: '/passwordreset/:token?', exact: true, component: PasswordReset },
    { ...below('search'), component: SearchPage, loader: loadSearchPage },
    { ...below('add'), component: AddScreen, loader: loadAddScreen, bare: true },
    { ...below('edit'), component: EditScreen, loader: loadEditScreen, bare: true },
    { path: '/', component: ContentView, loader: loadContentView, showsContent: true },
  ];
}
