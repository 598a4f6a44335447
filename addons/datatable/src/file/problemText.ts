import { defineMessages } from 'react-intl';
import type { IntlShape } from 'react-intl';
import type { TableErrorCode, TableProblem } from '../parse/types';

export type FileProblem = Omit<TableProblem, 'code'> & {
  code: TableErrorCode | 'otherSite' | 'unresolved';
};

const causes = defineMessages({
  empty: { id: 'The file is empty.', defaultMessage: 'The file is empty.' },
  notATable: {
    id: 'dataTable.notATable',
    defaultMessage:
      'The file is {kind, select, pdf {a PDF document} image {a picture} xls {an old Office file or has a password} ods {an OpenDocument file} archive {an archive} html {a web page} xml {an XML document} json {a JSON document} other {not a table}}. Tables are read from CSV, TSV and XLSX files.',
  },
  damaged: { id: 'The file is damaged.', defaultMessage: 'The file is damaged.' },
  unclosedQuote: {
    id: 'dataTable.unclosedQuote',
    defaultMessage: 'A quotation mark in row {row, number} is never closed.',
  },
  noSuchSheet: {
    id: 'dataTable.noSuchSheet',
    defaultMessage: 'The workbook has no sheet named “{sheet}”.',
  },
  noSuchHeaderRow: {
    id: 'dataTable.noSuchHeaderRow',
    defaultMessage: 'The file has no header in row {row, number}.',
  },
  fileTooLarge: {
    id: 'dataTable.fileTooLarge',
    defaultMessage: 'The file is larger than {megabytes, number} MB.',
  },
  tooManyRows: {
    id: 'dataTable.tooManyRows',
    defaultMessage: 'The file has more than {limit, number} rows.',
  },
  tooManyColumns: {
    id: 'dataTable.tooManyColumns',
    defaultMessage: 'The file has more than {limit, number} columns.',
  },
  tooManyCells: {
    id: 'dataTable.tooManyCells',
    defaultMessage: 'The file has more than {limit, number} cells.',
  },
  rowTooLong: {
    id: 'dataTable.rowTooLong',
    defaultMessage:
      'A row has more than {limit, number} characters. A quotation mark may be left open.',
  },
  tooMuchText: {
    id: 'dataTable.tooMuchText',
    defaultMessage: 'The file has more than {limit, number} characters.',
  },
  unpacksTooLarge: {
    id: 'The workbook is too large when it is unpacked.',
    defaultMessage: 'The workbook is too large when it is unpacked.',
  },
  badRequest: {
    id: 'dataTable.badRequest',
    defaultMessage: 'A setting or a filter is not valid: {message}',
  },
  notFound: { id: 'The file no longer exists.', defaultMessage: 'The file no longer exists.' },
  forbidden: {
    id: 'The file is private. You have no permission to see it.',
    defaultMessage: 'The file is private. You have no permission to see it.',
  },
  unresolved: {
    id: 'The file has been deleted, or is private.',
    defaultMessage: 'The file has been deleted, or is private.',
  },
  notAFile: {
    id: 'The chosen item holds no file.',
    defaultMessage: 'The chosen item holds no file.',
  },
  otherSite: {
    id: 'The file is on another site. Only files on this site can be read.',
    defaultMessage: 'The file is on another site. Only files on this site can be read.',
  },
  unavailable: {
    id: 'The file could not be fetched just now. Try again in a moment.',
    defaultMessage: 'The file could not be fetched just now. Try again in a moment.',
  },
});

/** The cause of a failure, in the reader's language. */
export function problemText(intl: IntlShape, problem: FileProblem): string {
  const { code, message, kind = 'binary', limit = 0, row = 0, sheet = '' } = problem;
  const values = { message, kind, limit, row, sheet, megabytes: limit / 1024 / 1024 };
  return intl.formatMessage(causes[code] ?? causes.unavailable, values);
}
