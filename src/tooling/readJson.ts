import fs from 'node:fs';
import { parse, printParseErrorCode } from 'jsonc-parser';
import type { ParseError } from 'jsonc-parser';
import { isRecord } from '../document/guards';
import { shown } from './files';
import { UserError } from './UserError';

/** `lenient` allows comments and trailing commas, as tsconfig.json does. */
export function readJsonObject(file: string, { lenient = false } = {}): Record<string, unknown> {
  const bytes = fs.readFileSync(file);
  let text: string | undefined;
  if (!bytes.includes(0)) text = new TextDecoder().decode(bytes);
  if (text === undefined) {
    throw new UserError(
      `${shown(file)} is UTF-16 or UTF-32, which Node cannot read. Save it as UTF-8.`,
    );
  }
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, {
    disallowComments: !lenient,
    allowTrailingComma: lenient,
  });
  const [first] = errors;
  if (first) {
    const line = text.slice(0, first.offset).split(/\r\n?|\n/).length;
    const reason = printParseErrorCode(first.error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    throw new UserError(`${shown(file)}:${line}: this is not valid JSON (${reason}).`);
  }
  if (!isRecord(value)) throw new UserError(`${shown(file)} must hold a JSON object.`);
  return value;
}
