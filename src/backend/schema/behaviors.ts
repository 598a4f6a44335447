import type { Behavior } from './ContentType';
import { choice, dateTime, image, jsonField, line, lines, text, yesNo } from './fields';

export const MAIN = { id: 'default', title: 'Default' };
const SETTINGS = { id: 'settings', title: 'Settings' };

const LANGUAGES = [
  ['de', 'Deutsch'],
  ['en', 'English'],
  ['es', 'Español'],
  ['it', 'Italiano'],
  ['ja', '日本語'],
  ['nl', 'Nederlands'],
  ['pt-br', 'Português (Brasil)'],
] as const;

export const optionalTitle: Behavior = {
  fieldset: MAIN,
  properties: {
    title: line('Title'),
    description: text('Summary', { description: 'Shown in listings and search results.' }),
  },
};

export const titled: Behavior = { ...optionalTitle, required: ['title'] };

export const previewImage: Behavior = {
  fieldset: { id: 'preview_image', title: 'Preview image' },
  properties: {
    preview_image: image('Preview image'),
    preview_caption: line('Preview image caption'),
  },
};

export const leadImage: Behavior = {
  fieldset: MAIN,
  properties: { image: image('Lead image'), image_caption: line('Lead image caption') },
};

export const blocks: Behavior = {
  fieldset: { id: 'layout', title: 'Layout' },
  properties: {
    blocks: jsonField('Blocks', { default: {}, additionalProperties: { type: 'object' } }),
    blocks_layout: jsonField('Blocks layout', {
      default: { items: [] },
      properties: { items: { type: 'array' } },
    }),
  },
};

export const categorization: Behavior = {
  fieldset: { id: 'categorization', title: 'Categorization' },
  properties: { subjects: lines('Tags'), language: choice('Language', { choices: LANGUAGES }) },
};

export const dates: Behavior = {
  fieldset: { id: 'dates', title: 'Dates' },
  properties: {
    effective: dateTime('Publishing date', {
      description: 'Left out of listings and searches until then.',
    }),
    expires: dateTime('Expiration date', {
      description: 'Left out of listings and searches from then on.',
    }),
  },
};

export const ownership: Behavior = {
  fieldset: { id: 'ownership', title: 'Ownership' },
  properties: {
    creators: lines('Creators'),
    contributors: lines('Contributors'),
    rights: text('Rights'),
  },
};

export const placement: Behavior = {
  fieldset: SETTINGS,
  properties: {
    id: line('Short name', { description: 'The last part of the address.' }),
    exclude_from_nav: yesNo('Exclude from navigation'),
  },
};

export const otherTitles: Behavior = {
  fieldset: SETTINGS,
  properties: {
    nav_title: line('Navigation title', { description: 'Shown in menus in place of the title.' }),
    head_title: line('Kicker', { description: 'Shown above the title in teasers.' }),
  },
};
