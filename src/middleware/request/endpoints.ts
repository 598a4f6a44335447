import { config } from '../../registry/config';
import type { ApiRequest, Endpoint } from '../../registry/types/requests';

function fillTemplate(template: string, { endpoint, values = {} }: ApiRequest): string {
  return template.replace(
    /(\/?)\{(\/?)(\w+)\}/g,
    (_, before: string, optional: string, name: string) => {
      const value = String((Object.hasOwn(values, name) ? values[name] : null) ?? '');
      if (!value && optional) return '';
      // No encoding keeps `.` and `..` from being read as steps through the path.
      if (/^\.{0,2}$/.test(value)) {
        throw new Error(`The endpoint "${endpoint}" (${template}) needs a value for "${name}".`);
      }
      return (before || optional) + encodeURIComponent(value);
    },
  );
}

function namedEndpoint(name: string | undefined): Endpoint {
  if (name === undefined) return {};
  const { endpoints } = config.settings;
  const endpoint = Object.hasOwn(endpoints, name) && endpoints[name];
  if (!endpoint) throw new Error(`There is no endpoint "${name}" in settings.endpoints.`);
  return typeof endpoint === 'string' ? { path: endpoint } : endpoint;
}

/** The options that apply to a request: the site's, its endpoint's, then its own. */
export function optionLayers(request: ApiRequest): ApiRequest[] {
  return [config.settings.requestDefaults, namedEndpoint(request.endpoint), request];
}

/** Later layers win. The result is a copy, which `beforeSend` is free to change. */
export function mergeLayers(layers: ApiRequest[]): ApiRequest {
  const merged: Record<string, unknown> = {};
  const headers: Record<string, string> = {};
  const params = {};
  const values = {};
  for (const layer of layers) {
    for (const [key, value] of Object.entries(layer)) if (value !== undefined) merged[key] = value;
    for (const [name, value] of Object.entries(layer.headers ?? {})) {
      if (value != null) headers[name.toLowerCase()] = value;
    }
    Object.assign(params, layer.params);
    Object.assign(values, layer.values);
  }
  return Object.assign(merged, { headers, params, values });
}

export function requestPath(request: ApiRequest): string {
  const path = request.path ?? '';
  return request.endpoint === undefined ? path : fillTemplate(path, request);
}

export function isRead(request: ApiRequest): boolean {
  const endpoint = request.endpoint && config.settings.endpoints[request.endpoint];
  const { op, readOnly }: Endpoint = typeof endpoint === 'object' ? endpoint : {};
  return request.readOnly ?? readOnly ?? (request.op ?? op ?? 'get') === 'get';
}
