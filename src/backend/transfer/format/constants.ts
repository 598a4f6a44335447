// Fixed by plone.exportimport.
export const METADATA_FILE = 'content/__metadata__.json';
export const ROOT_UID = 'plone_site_root';
export const DEFAULT_LANGUAGE = '##DEFAULT##';
export const LINK_RELATION = 'isReferencing';
export const WORKFLOW = 'simple_publication_workflow';

/** Our own key in a member's entry. Plone ignores it. */
export const PASSWORD_HASH = 'quoin_password_hash';
