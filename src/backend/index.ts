export { sql } from 'kysely';
export type { Generated } from 'kysely';

export { sanitizeHtml } from '../document/sanitizeHtml';
export type { Permission } from './access/permissions';
export type { BackendContext, ContentFile, ContentItem, ContentQuery } from './addons/context';
export type { AddonTables, ItemContext, EndpointContext } from './addons/context';
export { defineBackend } from './addons/definition';
export type {
  BackendDefinition,
  BlockHandlers,
  CommandDefinition,
  ComponentDefinition,
  EndpointDefinition,
  JobDefinition,
  MigrationDefinition,
  TypeDefinition,
} from './addons/definition';
export { download } from './addons/download';
export { badRequest, HttpError, invalidFields, notFound, unauthorized } from './http/errors';
export { json, noContent } from './http/replies';
export { isMailAddress } from './mail/addresses';
export type { Mail } from './mail/checkMail';
export type { BackendReply as Reply } from './protocol';
