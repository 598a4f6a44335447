import {
  blocks,
  categorization,
  dates,
  leadImage,
  MAIN,
  optionalTitle,
  otherTitles,
  ownership,
  placement,
  previewImage,
  titled,
} from './behaviors';
import type { Behavior, ContentType } from './ContentType';
import { dateTime, file, image, line, lines, url, yesNo } from './fields';

export const SITE_TYPE = 'Plone Site';

const common = [categorization, dates, ownership, placement];
const page = { folderish: true, addable: true, workflow: true, inNavigation: true };
const asset = { folderish: false, addable: true, workflow: false, inNavigation: false };

const event: Behavior = {
  fieldset: MAIN,
  properties: {
    start: dateTime('Event starts'),
    end: dateTime('Event ends'),
    whole_day: yesNo('Whole day'),
    open_end: yesNo('Open end'),
    location: line('Location'),
    attendees: lines('Attendees'),
    contact_name: line('Contact name'),
    contact_email: line('Contact e-mail', { widget: 'email' }),
    contact_phone: line('Contact phone'),
    event_url: url('Event URL'),
  },
  required: ['start', 'end'],
};

function needs(properties: Behavior['properties']): Behavior {
  return { fieldset: MAIN, properties, required: Object.keys(properties) };
}

export const coreTypes: ContentType[] = [
  {
    ...page,
    id: SITE_TYPE,
    title: SITE_TYPE,
    layout: 'document_view',
    addable: false,
    workflow: false,
    behaviors: [titled, categorization, ownership, blocks],
  },
  {
    ...page,
    id: 'Document',
    title: 'Page',
    layout: 'document_view',
    behaviors: [titled, previewImage, ...common, otherTitles, blocks],
  },
  {
    ...page,
    id: 'News Item',
    title: 'News Item',
    layout: 'newsitem_view',
    behaviors: [titled, leadImage, ...common, otherTitles, blocks],
  },
  {
    ...page,
    id: 'Event',
    title: 'Event',
    layout: 'event_view',
    behaviors: [titled, event, previewImage, ...common, otherTitles, blocks],
  },
  {
    ...page,
    id: 'Link',
    title: 'Link',
    layout: 'link_redirect_view',
    folderish: false,
    behaviors: [titled, needs({ remoteUrl: url('URL') }), ...common],
  },
  {
    ...asset,
    id: 'File',
    title: 'File',
    layout: 'file_view',
    primaryField: 'file',
    behaviors: [optionalTitle, needs({ file: file('File') }), ...common],
  },
  {
    ...asset,
    id: 'Image',
    title: 'Image',
    layout: 'image_view',
    primaryField: 'image',
    behaviors: [optionalTitle, needs({ image: image('Image') }), ...common],
  },
];
