import type { ReactElement } from 'react';
import { useHistory, useLocation } from 'react-router-dom';
import { config } from '../../registry/config';
import type { AnyComponent } from '../../registry/types/schema';
import { useShownContent } from '../routing/useShownContent';
import { SlotRenderer } from '../SlotRenderer';
import { ContentHead } from './ContentHead';
import { DefaultView } from './DefaultView';

/** Shows content by the view for its layout, else for its type, else the default one. */
export function ContentView(): ReactElement | null {
  const content = useShownContent();
  const location = useLocation();
  const history = useHistory();
  if (!content) return null;
  const { layoutViews, contentTypesViews, defaultView } = config.views;
  const View: AnyComponent =
    layoutViews[content.layout ?? ''] ??
    contentTypesViews[content['@type']] ??
    defaultView ??
    DefaultView;
  return (
    <>
      <ContentHead content={content} />
      <SlotRenderer name="aboveContent" content={content} />
      <View key={content['@id']} content={content} location={location} history={history} />
      <SlotRenderer name="belowContent" content={content} />
    </>
  );
}
