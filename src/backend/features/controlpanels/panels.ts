import type { Site } from '../../core/context';
import { MAIN } from '../../schema/behaviors';
import type { Behavior } from '../../schema/ContentType';
import { SITE_TYPE } from '../../schema/coreTypes';
import { field, vocabulary } from '../../schema/fields';

export interface Panel extends Behavior {
  id: string;
  title: string;
}

const languages = vocabulary('AvailableContentLanguages');

/** Each field is one of the `SiteSettings`. Only settings that have an effect are offered. */
export function panelsOf({ types }: Site): Panel[] {
  const choices = [...types.values()].flatMap(({ id, title }) =>
    id === SITE_TYPE ? [] : [[id, title] as const],
  );
  const panels: Array<Omit<Panel, 'fieldset'>> = [
    {
      id: 'language',
      title: 'Language',
      properties: {
        default_language: field.choice('Site language', languages),
        available_languages: field.multipleChoice('Available languages', languages),
      },
      required: ['default_language', 'available_languages'],
    },
    {
      id: 'mail',
      title: 'Mail',
      properties: {
        email_from_name: field.line('Sender name', { pattern: '^[^\\r\\n]*$' }),
        email_from_address: field.email('Sender address'),
      },
    },
    {
      id: 'navigation',
      title: 'Navigation',
      properties: {
        generate_tabs: field.yesNo('List top-level items in the menu', { default: true }),
        nonfolderish_tabs: field.yesNo('Include top-level items that are not folders', {
          default: true,
        }),
        displayed_types: field.multipleChoice('Types shown in menus', { choices }),
        show_excluded_items: field.yesNo('Show an excluded item while the visitor is inside it'),
      },
    },
    {
      id: 'site',
      title: 'Site',
      properties: {
        site_title: field.line('Site title'),
        site_logo: field.line('Site logo', { maxLength: undefined }),
        robots_txt: field.text('robots.txt', { description: 'What search engines may visit.' }),
      },
      required: ['site_title'],
    },
  ];
  return panels.map((panel) => ({ ...panel, fieldset: MAIN }));
}
