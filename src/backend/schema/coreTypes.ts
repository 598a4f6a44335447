import { BEHAVIORS } from './behaviors';
import type { BehaviorName } from './behaviors';
import type { ContentType } from './ContentType';
import { defineType } from './defineType';
import { field } from './fields';

export const SITE_TYPE = 'Plone Site';

const linked: BehaviorName[] = ['changeNote', 'previewImageLink', 'otherTitles'];
const related: BehaviorName[] = ['categorization', 'relatedItems'];
const page: BehaviorName[] = [...linked, ...related, 'blocks'];
const asset = { workflow: false, inNavigation: false };
const { basic, categorization, relatedItems, dates, ownership, blocks } = BEHAVIORS;

export const coreTypes: ContentType[] = [
  {
    id: SITE_TYPE,
    title: SITE_TYPE,
    layout: 'document_view',
    folderish: true,
    addable: false,
    workflow: false,
    inNavigation: true,
    behaviors: [
      { ...basic, required: ['title'] },
      categorization,
      relatedItems,
      dates,
      ownership,
      blocks,
    ],
  },
  defineType({
    id: 'Document',
    title: 'Page',
    layout: 'document_view',
    folderish: true,
    behaviors: ['previewImage', ...page],
  }),
  defineType({
    id: 'News Item',
    layout: 'newsitem_view',
    folderish: true,
    behaviors: ['leadImage', ...page],
  }),
  defineType({
    id: 'Event',
    layout: 'event_view',
    folderish: true,
    behaviors: ['event', 'previewImage', ...page],
  }),
  defineType({
    id: 'Link',
    layout: 'link_redirect_view',
    fields: { remoteUrl: field.url('URL') },
    required: ['title', 'remoteUrl'],
    behaviors: linked,
  }),
  defineType({
    ...asset,
    id: 'File',
    layout: 'file_view',
    fields: { file: field.file('File') },
    required: ['file'],
    primaryField: 'file',
    behaviors: ['previewImageLink', ...related],
  }),
  defineType({
    ...asset,
    id: 'Image',
    layout: 'image_view',
    fields: { image: field.image('Image') },
    required: ['image'],
    primaryField: 'image',
    behaviors: related,
  }),
];
