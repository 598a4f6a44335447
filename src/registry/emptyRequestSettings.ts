import type { RequestSettings } from './types/requests';

export function emptyRequestSettings(): RequestSettings {
  return { apiExpanders: [] };
}
