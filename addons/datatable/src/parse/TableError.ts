import type { TableErrorCode, TableProblem } from './types';

export class TableError extends Error {
  override name = 'TableError';
  readonly problem: TableProblem;

  constructor(
    code: TableErrorCode,
    message: string,
    details: Omit<TableProblem, 'code' | 'message'> = {},
  ) {
    super(message);
    this.problem = { code, message, ...details };
  }
}
