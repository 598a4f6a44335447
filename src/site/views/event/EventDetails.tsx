import cx from 'classnames';
import calendarIcon from 'lucide-static/icons/calendar-plus.svg';
import type { ReactElement, ReactNode } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import type { MessageDescriptor } from 'react-intl';
import { eventTimes } from '../../../document/events/eventTimes';
import type { BlockViewProps } from '../../../registry/types/blocks';
import { Icon } from '../../Icon';
import { UniversalLink } from '../../links/UniversalLink';
import './event.css';
import { When } from './When';

const messages = defineMessages({
  when: { id: 'When', defaultMessage: 'When' },
  where: { id: 'Where', defaultMessage: 'Where' },
  contact: { id: 'Contact', defaultMessage: 'Contact' },
  attendees: { id: 'Attendees', defaultMessage: 'Attendees' },
  website: { id: 'Website', defaultMessage: 'Website' },
  calendar: { id: 'Add to calendar', defaultMessage: 'Add to calendar' },
  empty: {
    id: 'eventDetailsEmpty',
    defaultMessage: 'The event’s time, place and contact show here. Set them in the Page tab.',
  },
});

type Props = Pick<BlockViewProps, 'properties' | 'metadata' | 'className' | 'style' | 'isEditMode'>;

const textOf = (value: unknown): string => (typeof value === 'string' ? value.trim() : '');

/** When, where and who, from the fields of the page. It is also the `eventMetadata` block. */
export function EventDetails(props: Props): ReactElement | null {
  const { className, style, isEditMode } = props;
  const event = props.metadata ?? props.properties;
  const { formatMessage } = useIntl();
  const times = eventTimes(event);
  const name = textOf(event.contact_name);
  const email = textOf(event.contact_email);
  const phone = textOf(event.contact_phone);
  const website = textOf(event.event_url);
  const link = (href: string, text: ReactNode): ReactNode =>
    text && <UniversalLink href={isEditMode ? undefined : href}>{text}</UniversalLink>;

  const rows: Array<[MessageDescriptor, ReactNode]> = [
    [
      messages.when,
      times && (
        <When times={times} isOpenEnded={Boolean(event.open_end)} recurrence={event.recurrence} />
      ),
    ],
    [messages.where, textOf(event.location)],
    [
      messages.contact,
      (name || email || phone) && (
        <>
          {name && <span>{name}</span>}
          {link(`mailto:${email.replace(/[?&#%\s]/g, encodeURIComponent)}`, email)}
          {link(`tel:${phone.replace(/[^\d+]/g, '')}`, phone && <bdi>{phone}</bdi>)}
        </>
      ),
    ],
    [messages.attendees, [event.attendees].flat().map(textOf).filter(Boolean).join(', ')],
    [messages.website, link(website, website.replace(/^https?:\/\//, ''))],
  ];
  const filled = rows.filter(([, value]) => value);
  if (filled.length === 0)
    return isEditMode ? <p className="q-notice">{formatMessage(messages.empty)}</p> : null;
  return (
    <div className={cx('block eventMetadata q-event', className)} style={style}>
      <dl>
        {filled.map(([label, value]) => (
          <div key={label.id}>
            <dt>{formatMessage(label)}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      {times && !isEditMode && (
        <UniversalLink className="q-button" href={`${String(event['@id'])}/ics_view`}>
          <Icon name={calendarIcon} />
          {formatMessage(messages.calendar)}
        </UniversalLink>
      )}
    </div>
  );
}
