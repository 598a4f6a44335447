import { StorageUnavailable } from '../../../backend/storage/errors';
import { TransferError } from '../../../backend/transfer/TransferError';
import { UserError } from '../../UserError';

/** Faults of the input, the disk or the database are told without a stack, and with their outcome. */
export function explained(outcome: string): (error: unknown) => never {
  return (error) => {
    const isOurs = error instanceof TransferError || error instanceof StorageUnavailable;
    if (!isOurs && !(error instanceof Error && 'syscall' in error)) throw error;
    throw new UserError(`${error.message}\n${outcome}`);
  };
}
