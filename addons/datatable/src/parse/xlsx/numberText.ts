import { format, getFormatDateInfo, getFormatFromId, isDateFormat, isValidFormat } from 'numfmt';
import { readNumber } from '../readNumber';

const DAYS_FROM_1900_TO_1904 = 1462;
const MAX_FORMAT_LENGTH = 255;

/** Excel keeps 15 digits, which hides that 0.1 + 0.2 is stored as 0.30000000000000004. */
const general = (value: number): string =>
  String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));

function dateText(pattern: string, from1904: boolean): (value: number) => string {
  const { year, month, day, hours, seconds } = getFormatDateInfo(pattern);
  if (!year && !month && !day) return (value) => format(pattern, value, { throws: false });
  const time = hours ? ` hh:mm${seconds ? ':ss' : ''}` : '';
  const shift = from1904 ? DAYS_FROM_1900_TO_1904 : 0;
  return (value) => format(`yyyy-mm-dd${time}`, value + shift, { throws: false });
}

/**
 * How numbers with this format become text. Dates are written as in ISO 8601, since their look
 * in Excel depends on the reader's computer. Other numbers are as the sheet shows them, unless
 * that could not be read back as a number.
 */
export function numberText(style: string | number, from1904: boolean): (value: number) => string {
  const pattern = typeof style === 'number' ? getFormatFromId(style) : style;
  if (!pattern || /^(general|@)$/i.test(pattern)) return general;
  if (pattern.length > MAX_FORMAT_LENGTH || !isValidFormat(pattern)) return general;
  if (isDateFormat(pattern)) return dateText(pattern, from1904);
  return (value) => {
    const shown = format(pattern, value, { throws: false }).trim();
    // A format may show a minus by colour alone.
    return readNumber(shown) * value >= 0 ? shown : general(value);
  };
}
