import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { UserError } from '../UserError';

function unicodeForm(bytes: Buffer): string | undefined {
  const start = bytes.subarray(0, 4).toString('hex');
  if (/^(fffe0000|0000feff|..000000|000000..)/.test(start)) return 'UTF-32';
  if (start.startsWith('efbbbf')) return 'utf-8';
  if (/^(fffe|..00)/.test(start)) return 'utf-16le';
  if (/^(feff|00)/.test(start)) return 'utf-16be';
  return undefined;
}

function declaredCharset(bytes: Buffer): string {
  const charset = /Content-Type:[^\r\n]*charset\s*=\s*([\w.:-]+)/i.exec(
    bytes.toString('latin1'),
  )?.[1];
  // "CHARSET" is the placeholder in a template.
  return !charset || /^(charset|(us-)?ascii)$/i.test(charset) ? 'utf-8' : charset;
}

/** The text of a PO file, with LF line ends. A byte order mark outranks the declared charset. */
export function decodePo(bytes: Buffer, name: string): string {
  const declared = declaredCharset(bytes);
  // Editors save as UTF-8 without touching the header, and other text is never valid UTF-8 by chance.
  const encoding = unicodeForm(bytes) ?? (isUtf8(bytes) ? 'utf-8' : declared);
  if (!iconv.encodingExists(encoding)) {
    throw new UserError(`${name}: the charset "${encoding}" is unknown. Save the file as UTF-8.`);
  }
  const text = iconv.decode(bytes, encoding).replace(/\r+\n?/g, '\n');
  const damage = isUtf8(bytes) ? -1 : text.indexOf('\uFFFD');
  if (damage >= 0) {
    const line = text.slice(0, damage).split('\n').length;
    throw new UserError(
      `${name}:${line}: this line is not valid ${encoding}. ` +
        'Save the file as UTF-8, or name its charset in the Content-Type header.',
    );
  }
  return text;
}
