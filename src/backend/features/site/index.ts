import type { RequestContext } from '../../core/context';
import type { Feature } from '../../core/Feature';
import { notFound } from '../../http/errors';
import { json } from '../../http/replies';
import { SCALES } from '../../media/scales';
import { sendFile } from '../../media/sendFile';
import type { BackendReply } from '../../protocol';
import { siteSettings } from '../../settings/siteSettings';

async function read({ db, baseUrl }: RequestContext): Promise<BackendReply> {
  const settings = await siteSettings(db);
  const logo = settings.site_logo;
  return json({
    '@id': `${baseUrl}/@site`,
    features: { filter_aliases_by_date: true, multilingual: false, recyclebin: true },
    'plone.allowed_sizes': [...SCALES].map(([name, box]) => `${name} ${box.join(':')}`),
    'plone.available_languages': settings.available_languages,
    'plone.default_language': settings.default_language,
    'plone.portal_timezone': 'UTC',
    'plone.robots_txt': settings.robots_txt,
    'plone.site_logo': logo && `${baseUrl}/@@site-logo/${encodeURIComponent(logo.filename)}`,
    'plone.site_title': settings.site_title,
  });
}

async function sendLogo(context: RequestContext): Promise<BackendReply> {
  const { site_logo: logo } = await siteSettings(context.db);
  if (!logo) throw notFound(context.baseUrl + context.request.url);
  return sendFile(context, logo, { inline: true });
}

export const site: Feature = {
  name: 'site',
  endpoints: [
    { method: 'GET', path: '@site', permission: 'public', handle: read },
    { method: 'GET', path: '@@site-logo', permission: 'public', handle: sendLogo },
    { method: 'GET', path: '@@site-logo/:filename', permission: 'public', handle: sendLogo },
  ],
};
