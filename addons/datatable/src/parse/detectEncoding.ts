import { isUtf8 } from 'node:buffer';
import { analyse } from 'chardet';
import { ENCODINGS } from './types';
import type { Encoding } from './types';

const SAMPLE_BYTES = 16 * 1024;
/** Fewer letters outside ASCII than this tell the Latin code pages apart no better than chance. */
const ENOUGH_LETTERS = 12;
/** The points of confidence by which another Latin code page has to beat the usual one. */
const CLEAR_LEAD = 10;

const BYTE_ORDER_MARKS: Array<[string, Encoding]> = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

/** Spreadsheets write the Windows code pages that extend these. */
const SUPERSETS: Record<string, Encoding> = {
  'iso-8859-1': 'windows-1252',
  'iso-8859-7': 'windows-1253',
  'iso-8859-8': 'windows-1255',
  'iso-8859-9': 'windows-1254',
};
const LATIN: Encoding[] = ['windows-1252', 'windows-1250', 'windows-1254', 'iso-8859-2'];

const occurrences = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** Delimiters, digits and line ends have a zero byte in UTF-16, always on the same side. */
function unmarkedUtf16(sample: Buffer): Encoding | undefined {
  const even = sample.filter((byte, index) => byte === 0 && index % 2 === 0).length;
  const odd = sample.filter((byte) => byte === 0).length - even;
  if (Math.max(even, odd) < Math.max(2, sample.length / 20, 4 * Math.min(even, odd)))
    return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function firstInvalidPart(bytes: Buffer): Buffer {
  let start = 0;
  while (start + SAMPLE_BYTES < bytes.length) {
    let end = start + SAMPLE_BYTES;
    // A character is not cut in two.
    for (let back = 0; back < 3 && (bytes[end] ?? 0) >> 6 === 0b10; back++) end--;
    if (!isUtf8(bytes.subarray(start, end))) break;
    start = end;
  }
  return bytes.subarray(start, start + 2 * SAMPLE_BYTES);
}

function guessCodePage(sample: Buffer): Encoding {
  const asUtf8 = sample.toString();
  // UTF-8 with a few damaged bytes.
  if (occurrences(asUtf8, /[\u0080-\ufffc]/g) > 2 * occurrences(asUtf8, /\ufffd/g)) return 'utf-8';

  const text = sample.toString('latin1');
  const letters = occurrences(text, /[\x80-\xff]/g);
  // In Latin scripts such bytes stand among ASCII letters. In others they make whole words.
  const isLatin = occurrences(text, /[\x80-\xff](?=[\x80-\xff]{2})/g) < letters / 4;
  if (isLatin && letters < ENOUGH_LETTERS) return 'windows-1252';
  const words = Buffer.from(text.replace(/[\d\s,;|".-]{2,}|[,;|\t]/g, ' '), 'latin1');
  const matches = analyse(isLatin ? words : sample).flatMap(({ name, confidence }) => {
    const lower = name.toLowerCase();
    const encoding = SUPERSETS[lower] ?? ENCODINGS.find((known) => known === lower);
    const fits = encoding && !encoding.startsWith('utf') && LATIN.includes(encoding) === isLatin;
    return fits ? [{ encoding, confidence }] : [];
  });
  const usual = matches.find(({ encoding }) => encoding === 'windows-1252')?.confidence ?? 0;
  const [best] = matches;
  return best && (!isLatin || best.confidence > usual + CLEAR_LEAD)
    ? best.encoding
    : 'windows-1252';
}

export function detectEncoding(bytes: Buffer): { encoding: Encoding; isGuess: boolean } {
  const start = bytes.toString('hex', 0, 4);
  const encoding =
    BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1] ??
    unmarkedUtf16(bytes.subarray(0, SAMPLE_BYTES)) ??
    (isUtf8(bytes) ? 'utf-8' : undefined);
  if (encoding) return { encoding, isGuess: false };
  return { encoding: guessCodePage(firstInvalidPart(bytes)), isGuess: true };
}
