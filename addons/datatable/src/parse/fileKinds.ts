import { TableError } from './TableError';
import type { FileKind } from './types';

const DESCRIPTIONS: Record<FileKind, string> = {
  pdf: 'a PDF',
  image: 'an image',
  xls: 'in an old Office format, or has a password',
  ods: 'an OpenDocument file',
  archive: 'an archive or a document',
  html: 'a web page',
  xml: 'XML',
  json: 'JSON',
  binary: 'not text',
};

/** By their first bytes, in hexadecimal. */
const SIGNATURES: Array<[FileKind, RegExp]> = [
  ['pdf', /^255044462d/],
  ['image', /^(89504e47|ffd8ff|474946383[79]61|49492a00|4d4d002a|52494646.{8}57454250)/],
  ['xls', /^d0cf11e0a1b11ae1/],
  ['archive', /^(1f8b08|377abcaf271c|526172211a07)/],
];

const OPENINGS: Array<[FileKind, RegExp]> = [
  ['html', /^\s*<(!doctype html|!--|(html|head|body|table|meta|div)[\s>])/i],
  ['image', /^\s*(<\?xml[^>]*>\s*)?<svg[\s>]/],
  ['xml', /^\s*<\?xml/],
  ['json', /^\s*(\[\s*)?\{\s*"[^"\n]*"\s*:|^\s*\[\s*\[\s*["\d]/],
];

export function notATable(kind: FileKind): TableError {
  const message = `The file is ${DESCRIPTIONS[kind]}. Save the table as CSV or XLSX.`;
  return new TableError('notATable', message, { kind });
}

export const isZip = (bytes: Buffer): boolean =>
  /^504b(0304|0506)/.test(bytes.toString('hex', 0, 4));

export function refuseOtherFormats(bytes: Buffer): void {
  const start = bytes.toString('hex', 0, 16);
  for (const [kind, signature] of SIGNATURES) if (signature.test(start)) throw notATable(kind);
}

export function refuseOtherText(opening: string): void {
  for (const [kind, pattern] of OPENINGS) if (pattern.test(opening)) throw notATable(kind);
  const controls = opening.match(/[^\P{Cc}\s\u0080-\u009f]/gu)?.length ?? 0;
  if (controls > 1 && controls > opening.length / 50) throw notATable('binary');
}
