import type { Json } from '../../core/Feature';

const line = { type: 'string', factory: 'Text line (String)' };
const secret = { type: 'string', factory: 'Password', widget: 'password' };

const fullname = { ...line, title: 'Full Name', description: 'The name that others see.' };
const email = {
  type: 'string',
  factory: 'Email',
  widget: 'email',
  title: 'Email',
  description: 'A link to reset the password goes here.',
};

function schemaOf(properties: Json, required: string[]): Json {
  const fields = Object.keys(properties);
  const fieldsets = [{ id: 'default', title: 'Default', behavior: 'plone', fields }];
  return { type: 'object', fieldsets, properties, required };
}

export const PROFILE_SCHEMA = schemaOf(
  {
    fullname,
    email,
    home_page: {
      type: 'string',
      factory: 'URL',
      widget: 'url',
      title: 'Home page',
      description: '',
    },
    description: {
      type: 'string',
      factory: 'Text',
      widget: 'textarea',
      title: 'Biography',
      description: '',
    },
    location: { ...line, title: 'Location', description: 'A city, or an office.' },
    portrait: {
      type: 'object',
      factory: 'Image',
      title: 'Portrait',
      description: 'Everybody who is logged in can see it.',
      properties: {
        'portrait.contentType': { ...line, title: 'Content Type', description: '', default: '' },
        'portrait.data': { ...line, title: 'Data', description: '', default: '' },
        'portrait.filename': { ...line, title: 'Filename', description: '' },
      },
    },
  },
  ['email'],
);

export const REGISTRATION_SCHEMA = schemaOf(
  {
    fullname,
    email,
    username: { ...line, title: 'User Name', description: 'For logging in. It has no spaces.' },
    password: { ...secret, title: 'Password', description: 'At least 8 characters.' },
    password_ctl: { ...secret, title: 'Confirm password', description: '' },
    mail_me: {
      type: 'boolean',
      factory: 'Yes/No',
      title: 'Mail a link for choosing the password',
      description: '',
      default: false,
    },
  },
  ['email', 'username', 'password', 'password_ctl'],
);
