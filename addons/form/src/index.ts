import loadable from '@loadable/component';
import icon from 'lucide-static/icons/clipboard-list.svg';
import { defineMessage } from 'react-intl';
import { defineBlock } from 'quoin-cms';
import type { BlockConfig, Registry } from 'quoin-cms';

export type { Captcha, CaptchaViewProps } from './view/captcha/types';

const shared: BlockConfig = defineBlock({
  id: 'form',
  title: defineMessage({ id: 'Form', defaultMessage: 'Form' }),
  icon,
  view: loadable(() => import(/* webpackChunkName: "form" */ './view/FormView')),
  edit: loadable(() => import(/* webpackChunkName: "form-edit" */ './edit/FormEdit')),
  sidebarTab: 1,
  loader: async ({ id }) =>
    __SERVER__ ? (await import('./view/post/posted')).loadedFor(id) : undefined,
});

export default function applyConfig(config: Registry): Registry {
  const { blocksConfig } = config.blocks;
  blocksConfig.form = {
    ...shared,
    initialValue: ({ value }) => ({
      store: true,
      send: false,
      captcha: 'honeypot',
      ...value,
    }),
  };
  blocksConfig.schemaForm = { ...shared, id: 'schemaForm', restricted: true };
  if (__SERVER__) {
    config.settings.expressMiddleware.push(async (request, response, next) =>
      request.method === 'POST'
        ? (await import('./view/post/formPost')).formPost(request, response, next)
        : next(),
    );
  }
  return config;
}
