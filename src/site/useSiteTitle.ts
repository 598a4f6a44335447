import { useAppSelector } from '../reducers/hooks';

export function useSiteTitle(): string {
  return useAppSelector((state) => state.site.data?.['plone.site_title'] ?? '');
}
