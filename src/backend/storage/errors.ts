/** The database is out of reach or busy for now. A request gets 503, and a later one may succeed. */
export class StorageUnavailable extends Error {}

/** A fault in how the site is set up, with a message that says all. It is printed with no stack. */
export class SetupError extends Error {}

/** PostgreSQL cannot index a value of more than about 2,700 bytes. A request gets 400. */
export class TooLongToIndex extends Error {}
