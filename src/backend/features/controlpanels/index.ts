import type { RequestContext } from '../../core/context';
import type { Feature, Json } from '../../core/Feature';
import { LIMITS } from '../../core/limits';
import { invalidFields, notFound } from '../../http/errors';
import { json, noContent } from '../../http/replies';
import type { BackendReply } from '../../protocol';
import { applyInput } from '../../schema/applyInput';
import { describeSchema } from '../../schema/describeSchema';
import { formatValue } from '../../schema/fieldValues';
import { menuTypes } from '../../settings/menuTypes';
import { changeSiteSettings, siteSettings } from '../../settings/siteSettings';
import { encodeLogo, replaceLogo } from './logo';
import { panelsOf } from './panels';
import type { Panel } from './panels';

function addressedPanel({ site, params, baseUrl, request }: RequestContext): Panel {
  const panel = panelsOf(site).find(({ id }) => id === params.id);
  if (!panel) throw notFound(baseUrl + request.url);
  return panel;
}

function summaryOf({ baseUrl }: RequestContext, { id, title }: Panel): Json {
  return { '@id': `${baseUrl}/@controlpanels/${id}`, title, group: 'General' };
}

async function list(context: RequestContext): Promise<BackendReply> {
  return json(
    panelsOf(context.site).map((panel) => ({
      ...summaryOf(context, panel),
      searchable_text: [panel, ...Object.values(panel.properties)].map(({ title }) => title),
    })),
  );
}

async function read(context: RequestContext): Promise<BackendReply> {
  const { db, site, baseUrl } = context;
  const panel = addressedPanel(context);
  const settings = await siteSettings(db);
  const logo = 'site_logo' in panel.properties ? settings.site_logo : null;
  const values: Json = {
    ...settings,
    displayed_types: menuTypes(site, settings),
    site_logo: logo && (await encodeLogo(db, logo)),
  };
  const data = Object.entries(panel.properties).map(([name, field]) => [
    name,
    formatValue(baseUrl, name, field, values[name]),
  ]);
  return json({
    ...summaryOf(context, panel),
    data: Object.fromEntries(data),
    schema: describeSchema([panel], baseUrl),
  });
}

async function change(context: RequestContext): Promise<BackendReply> {
  const { db, body } = context;
  const panel = addressedPanel(context);
  const { site_logo: logo, ...input } = body;
  const values = await applyInput(
    context,
    { behaviors: [panel] },
    { ...(await siteSettings(db)) },
    input,
  );
  const names = Object.keys(panel.properties).filter((name) => Object.hasOwn(body, name));
  if (names.includes('site_logo')) values.site_logo = await replaceLogo(db, logo);
  await changeSiteSettings(db, Object.fromEntries(names.map((name) => [name, values[name]])));

  const { default_language, available_languages } = await siteSettings(db);
  if (panel.id === 'language' && !available_languages.includes(default_language)) {
    const message = 'The site language must be one of the available languages.';
    throw invalidFields([{ field: 'default_language', message }]);
  }
  return noContent();
}

const permission = 'manageSite';

export const controlpanels: Feature = {
  name: 'controlpanels',
  endpoints: [
    { method: 'GET', path: '@controlpanels', permission, handle: list },
    { method: 'GET', path: '@controlpanels/:id', permission, handle: read },
    {
      method: 'PATCH',
      path: '@controlpanels/:id',
      permission,
      body: LIMITS.settingsBodyBytes,
      handle: change,
    },
  ],
};
