import type { RequestContext } from '../../core/context';
import type { Feature } from '../../core/Feature';
import { json } from '../../http/replies';
import { SCALES } from '../../media/scales';
import type { BackendReply } from '../../protocol';
import { itemAt } from '../../storage/tree';

async function handle({ db, baseUrl }: RequestContext): Promise<BackendReply> {
  const root = await itemAt(db, '');
  const language = root?.language || 'en';
  return json({
    '@id': `${baseUrl}/@site`,
    features: { multilingual: false },
    'plone.allowed_sizes': [...SCALES].map(([name, box]) => `${name} ${box.join(':')}`),
    'plone.available_languages': [language],
    'plone.default_language': language,
    'plone.portal_timezone': 'UTC',
    'plone.robots_txt': 'User-agent: *\nDisallow:\n',
    'plone.site_logo': null,
    'plone.site_title': root?.title,
  });
}

export const site: Feature = {
  name: 'site',
  endpoints: [{ method: 'GET', path: '@site', permission: 'public', handle }],
};
