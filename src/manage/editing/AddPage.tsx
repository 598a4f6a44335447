import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { useLocation } from 'react-router-dom';
import { getBaseUrl } from '../../document/appUrls';
import { applySchemaDefaults } from '../../document/defaults';
import { useAppSelector } from '../../reducers/hooks';
import { LoadedScreen } from './LoadedScreen';
import { useFirstValue } from './useFirstValue';

const messages = defineMessages({ heading: { id: 'Add {type}', defaultMessage: 'Add {type}' } });

export function AddPage(): ReactElement | null {
  const intl = useIntl();
  const { pathname, search } = useLocation();
  const container = getBaseUrl(pathname);
  const type = new URLSearchParams(search).get('type') ?? 'Document';
  const key = `${container} ${type}`;
  const schema = useFirstValue(
    useAppSelector((state) => state.schema.schema),
    key,
  );
  if (!schema) return null;
  // Blocks such as the lead image ask whether the page has a field, filled or not.
  const blank = Object.fromEntries(Object.keys(schema.properties).map((name) => [name, undefined]));

  return (
    <LoadedScreen
      key={key}
      isNew
      heading={intl.formatMessage(messages.heading, { type: schema.title ?? type })}
      schema={schema}
      stored={applySchemaDefaults({ data: blank, schema, intl })}
      contentType={type}
      pathname={container}
    />
  );
}
