import type { ReactElement } from 'react';
import { useHistory, useLocation } from 'react-router-dom';
import { useAppSelector } from '../../reducers/hooks';
import { useShownContent } from '../routing/useShownContent';
import { SlotRenderer } from '../SlotRenderer';
import { ContentHead } from './ContentHead';
import { viewFor } from './viewFor';

export function ContentView({ loaded }: { loaded?: unknown }): ReactElement | null {
  const content = useShownContent();
  const location = useLocation();
  const history = useHistory();
  const token = useAppSelector((state) => state.userSession.token);
  if (!content) return null;
  const View = viewFor(content);
  return (
    <>
      <ContentHead content={content} />
      <SlotRenderer name="aboveContent" content={content} />
      <View key={content['@id']} {...{ content, location, history, token, loaded }} />
      <SlotRenderer name="belowContent" content={content} />
    </>
  );
}
