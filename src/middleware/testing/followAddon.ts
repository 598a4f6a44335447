import type { ConfigData } from '../../registry/types/config';

export function addEndpoints(config: Pick<ConfigData, 'settings'>): void {
  config.settings.endpoints.followers = '/followers/{id}{/page}';
  config.settings.endpoints.follow = {
    op: 'post',
    path: '/follow/{id}',
    timeout: 5000,
    successTest: (body) => (body as { ok?: boolean }).ok === true,
  };
}
