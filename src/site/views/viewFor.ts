import { config } from '../../registry/config';
import type { Content } from '../../registry/types/content';
import type { AnyComponent } from '../../registry/types/schema';
import { DefaultView } from './DefaultView';

/** The view for the content's layout, else for its type, else the default one. */
export function viewFor(content: Content): AnyComponent {
  const { layoutViews, contentTypesViews, defaultView } = config.views;
  return (
    layoutViews[content.layout ?? ''] ??
    contentTypesViews[content['@type']] ??
    defaultView ??
    DefaultView
  );
}
