import type { Behavior } from './ContentType';
import { field, vocabulary } from './fields';

const { line, lines, text, yesNo, dateTime } = field;

export const MAIN = { id: 'default', title: 'Default' };
const CATEGORIZATION = { id: 'categorization', title: 'Categorization' };
const SETTINGS = { id: 'settings', title: 'Settings' };
const PREVIEW = { id: 'preview_image', title: 'Preview image' };

const users = { widgetOptions: vocabulary('Users') };
// Stored for Plone's clients and exports. Nothing here acts on such a field, so forms leave it out.
const carried = { mode: 'hidden' };

/** The groups of fields that a type can ask for by name. */
export const BEHAVIORS = {
  basic: {
    fieldset: MAIN,
    properties: {
      title: line('Title'),
      description: text('Summary', { description: 'Shown in listings and search results.' }),
    },
  },
  blocks: {
    fieldset: { id: 'layout', title: 'Layout' },
    properties: {
      blocks: field.json('Blocks', { default: {}, additionalProperties: { type: 'object' } }),
      blocks_layout: field.json('Blocks layout', {
        default: { items: [] },
        properties: { items: { type: 'array' } },
      }),
    },
  },
  categorization: {
    fieldset: CATEGORIZATION,
    properties: {
      subjects: lines('Tags', { widgetOptions: vocabulary('Keywords') }),
      language: field.choice('Language', vocabulary('SupportedContentLanguages')),
    },
  },
  changeNote: {
    fieldset: MAIN,
    properties: {
      changeNote: line('Change note', {
        description: 'Shown with this version in the history.',
        default: '',
        writeOnly: true,
      }),
      versioning_enabled: yesNo('Versioning enabled', { ...carried, default: true }),
    },
  },
  dates: {
    fieldset: { id: 'dates', title: 'Dates' },
    properties: {
      effective: dateTime('Publishing date', {
        description: 'Left out of listings and searches until then.',
      }),
      expires: dateTime('Expiration date', {
        description: 'Left out of listings and searches from then on.',
      }),
    },
  },
  event: {
    fieldset: MAIN,
    properties: {
      start: dateTime('Event starts'),
      end: dateTime('Event ends'),
      whole_day: yesNo('Whole day'),
      open_end: yesNo('Open end'),
      sync_uid: line('Calendar id', carried),
      recurrence: text('Recurrence', {
        description: 'An iCalendar rule, such as RRULE:FREQ=WEEKLY.',
      }),
      location: line('Location'),
      attendees: lines('Attendees'),
      contact_name: line('Contact name'),
      contact_email: line('Contact e-mail'),
      contact_phone: line('Contact phone'),
      event_url: field.url('Event URL'),
    },
    required: ['start', 'end'],
  },
  leadImage: {
    fieldset: MAIN,
    properties: { image: field.image('Lead image'), image_caption: line('Lead image caption') },
  },
  otherTitles: {
    fieldset: SETTINGS,
    properties: {
      nav_title: line('Navigation title', { description: 'Shown in menus in place of the title.' }),
      head_title: line('Kicker', { description: 'Shown above the title in teasers.' }),
    },
  },
  ownership: {
    fieldset: { id: 'ownership', title: 'Ownership' },
    properties: {
      creators: lines('Creators', users),
      contributors: lines('Contributors', users),
      rights: text('Rights'),
    },
  },
  placement: {
    fieldset: SETTINGS,
    properties: {
      id: line('Short name', { description: 'The last part of the address.' }),
      exclude_from_nav: yesNo('Exclude from navigation'),
      allow_discussion: yesNo('Allow discussion', carried),
    },
  },
  previewImage: {
    fieldset: PREVIEW,
    properties: {
      preview_image: field.image('Preview image'),
      preview_caption: line('Preview image caption'),
    },
  },
  previewImageLink: {
    fieldset: PREVIEW,
    properties: {
      preview_image_link: field.relation('Preview image from the site', {
        widgetOptions: {
          frontendOptions: {
            widget: 'object_browser',
            widgetProps: { mode: 'image', return: 'single' },
          },
        },
      }),
      preview_caption_link: line('Caption of that image'),
    },
  },
  relatedItems: {
    fieldset: CATEGORIZATION,
    properties: { relatedItems: field.relations('Related items') },
  },
  richText: { fieldset: MAIN, properties: { text: field.richText('Text') } },
} satisfies Record<string, Behavior>;

export type BehaviorName = keyof typeof BEHAVIORS;
