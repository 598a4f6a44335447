/** Stops an import, export or backup, with a message that names the cause. */
export class TransferError extends Error {}
