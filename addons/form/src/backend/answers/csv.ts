const NUMBER = /^-\d+([.,]\d+)?$/;
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;
// A spreadsheet that expects another delimiter ignores the quotes, and starts cells at these places.
const INNER_FORMULA = /[,;\t\r\n](?=[ "]*([=＝+\-@＋－＠]))/g;
const UP_TO_LAST_CALL = /^[^]*(\w\(|\|)/;

/** A sign that no function or program call follows is harmless, and common in lists. */
function defuseInner(line: string): string {
  const callsEnd = UP_TO_LAST_CALL.exec(line)?.[0].length ?? 0;
  return line.replace(INNER_FORMULA, (delimiter, sign: string, at: number) =>
    '=＝'.includes(sign) || at < callsEnd ? `${delimiter}'` : delimiter,
  );
}

function cell(text: string): string {
  const inert = text
    .split(/(?=[\r\n])/)
    .map(defuseInner)
    .join('');
  const quoted = FORMULA.test(text) && !NUMBER.test(text) ? `'${inert}` : inert;
  return `"${quoted.replaceAll('"', '""')}"`;
}

/** Without it, Excel does not read a file as UTF-8. */
export const BYTE_ORDER_MARK = '\uFEFF';

/** An apostrophe goes before whatever a spreadsheet would run. */
export const csvLine = (texts: string[], delimiter = ','): string =>
  `${texts.map(cell).join(delimiter)}\r\n`;
