import cx from 'classnames';
import { UniversalLink } from 'quoin-cms';
import type { BlockViewProps } from 'quoin-cms';
import { Fragment } from 'react';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { SetUpHint } from '../parts/Frame';
import { messages } from '../parts/messages';
import { recordsOf, textOf } from '../stored';
import { customTypeOf } from './customTypes';
import './custom.css';

export function CustomView({ className, style, ...props }: BlockViewProps): ReactElement {
  const intl = useIntl();
  const { data } = props;
  if (!data.type) return <SetUpHint block={props} />;
  const View = customTypeOf(data)?.view;
  const sources = recordsOf(data.sources)
    .map(({ source, source_link }) => ({ name: textOf(source), link: textOf(source_link) }))
    .filter(({ name, link }) => name || link);
  return (
    <div className={cx('block q-connected', className)} style={style}>
      {View ? (
        <View {...props} />
      ) : (
        <p className="q-connected-note">
          {intl.formatMessage(messages.unknownType, { name: textOf(data.type) })}
        </p>
      )}
      {sources.length > 0 && (
        <p className="q-connected-small">
          {intl.formatMessage(messages.sources)}
          {sources.map(({ name, link }, index) => (
            <Fragment key={index}>
              {index > 0 ? ', ' : ' '}
              {link ? <UniversalLink href={link}>{name || link}</UniversalLink> : name}
            </Fragment>
          ))}
        </p>
      )}
    </div>
  );
}
