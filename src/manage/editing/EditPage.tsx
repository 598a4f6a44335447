import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { useLocation } from 'react-router-dom';
import { getBaseUrl } from '../../document/appUrls';
import { useAppSelector } from '../../reducers/hooks';
import { LoadedScreen } from './LoadedScreen';
import { useFirstValue } from './useFirstValue';

const messages = defineMessages({
  heading: { id: 'Edit {title}', defaultMessage: 'Edit {title}' },
});

export function EditPage(): ReactElement | null {
  const intl = useIntl();
  const path = getBaseUrl(useLocation().pathname);
  const content = useFirstValue(
    useAppSelector((state) => state.content.data),
    path,
  );
  const schema = useFirstValue(
    useAppSelector((state) => state.schema.schema),
    path,
  );
  if (!content || !schema) return null;

  return (
    <LoadedScreen
      key={path}
      heading={intl.formatMessage(messages.heading, { title: content.title })}
      schema={schema}
      stored={content}
      contentType={content['@type']}
      pathname={path}
    />
  );
}
