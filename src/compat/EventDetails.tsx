import type { ReactElement } from 'react';
import type { Content } from '../registry/types/content';
import { EventDetails as Details } from '../site/views/event/EventDetails';

export function EventDetails({ content }: { content: Content }): ReactElement {
  return <Details properties={content} />;
}
