import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import type { Content } from '../../registry/types/content';
import { UniversalLink } from '../links/UniversalLink';
import { ItemPage } from './ItemPage';
import { isWebTarget, linkTarget, mayEdit } from './linkRedirect';
import './views.css';

const messages = defineMessages({
  leads: { id: 'This link leads to', defaultMessage: 'This link leads to' },
  editor: {
    id: 'linkForEditors',
    defaultMessage: 'Visitors are sent straight there. You see this page because you can edit it.',
  },
  none: { id: 'linkUnusable', defaultMessage: 'This link has no address that can be opened.' },
});

export function LinkView({ content }: { content: Content }): ReactElement {
  const { formatMessage } = useIntl();
  const target = linkTarget(content);
  return (
    <ItemPage content={content} className="link-view">
      {target ? (
        <div className="q-link-target">
          <p>
            {formatMessage(messages.leads)} <UniversalLink href={target}>{target}</UniversalLink>
          </p>
          {isWebTarget(target) && mayEdit(content) && (
            <small>{formatMessage(messages.editor)}</small>
          )}
        </div>
      ) : (
        <p className="q-notice">{formatMessage(messages.none)}</p>
      )}
    </ItemPage>
  );
}
