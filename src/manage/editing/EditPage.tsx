import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { useLocation } from 'react-router-dom';
import { updateContent } from '../../actions';
import { flattenToAppURL, getBaseUrl } from '../../document/appUrls';
import { parentPath } from '../../document/urls';
import { useAppDispatch, useAppSelector } from '../../reducers/hooks';
import type { BlockHolder, Content } from '../../registry/types/content';
import { LoadedScreen } from './LoadedScreen';
import { updatePayload } from './payloads';
import { useFirstValue } from './useFirstValue';

const messages = defineMessages({
  heading: { id: 'Edit {title}', defaultMessage: 'Edit {title}' },
});

export function EditPage(): ReactElement | null {
  const intl = useIntl();
  const dispatch = useAppDispatch();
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

  const send = async (page: BlockHolder, opened: BlockHolder): Promise<string> => {
    const changes = updatePayload(content, opened, page);
    if (Object.keys(changes).length === 0) return path;
    // A new short name moves the page, and only the backend knows exactly where to.
    const headers = 'id' in changes ? { Prefer: 'return=representation' } : undefined;
    const saved = await dispatch<Content | null>(updateContent(path, changes, headers));
    return flattenToAppURL(saved?.['@id']) ?? path;
  };

  return (
    <LoadedScreen
      key={path}
      heading={intl.formatMessage(messages.heading, { title: content.title })}
      schema={schema}
      stored={content}
      contentType={content['@type']}
      pathname={path}
      uploadPath={content.is_folderish === false ? parentPath(path) : path}
      send={send}
    />
  );
}
