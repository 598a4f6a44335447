import { siteWide } from '../../access/siteWide';
import type { Feature } from '../../core/Feature';
import { json } from '../../http/replies';
import { addUser } from './add';
import { deleteUser, updateUser } from './change';
import { findPrincipals, listUsers, readUser } from './find';
import { sendPortrait } from './portraits';
import { resetPassword } from './resetPassword';
import { PROFILE_SCHEMA, REGISTRATION_SCHEMA } from './userSchema';

// Hashing a password and scaling a portrait are slow, and must not hold up other writes.
const withProfile = { transaction: false, body: 8 * 1024 * 1024 };

export const users: Feature = {
  name: 'users',
  endpoints: siteWide([
    { method: 'GET', path: '@users', permission: 'manageUsers', handle: listUsers },
    { method: 'POST', path: '@users', permission: 'manageUsers', ...withProfile, handle: addUser },
    { method: 'GET', path: '@users/:id', permission: 'authenticated', handle: readUser },
    {
      method: 'PATCH',
      path: '@users/:id',
      permission: 'authenticated',
      ...withProfile,
      handle: updateUser,
    },
    // Clients send form-encoded options with this, which are left unread.
    {
      method: 'DELETE',
      path: '@users/:id',
      permission: 'manageUsers',
      body: 'stream',
      handle: deleteUser,
    },
    {
      method: 'POST',
      path: '@users/:id/reset-password',
      permission: 'public',
      transaction: false,
      handle: resetPassword,
    },
    { method: 'GET', path: '@principals', permission: 'manageUsers', handle: findPrincipals },
    { method: 'GET', path: '@portrait', permission: 'authenticated', handle: sendPortrait },
    { method: 'GET', path: '@portrait/:id', permission: 'authenticated', handle: sendPortrait },
    {
      method: 'GET',
      path: '@userschema',
      permission: 'public',
      handle: async () => json(PROFILE_SCHEMA),
    },
    {
      method: 'GET',
      path: '@userschema/registration',
      permission: 'public',
      handle: async () => json(REGISTRATION_SCHEMA),
    },
  ]),
};
