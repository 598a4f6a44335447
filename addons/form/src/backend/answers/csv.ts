const NUMBER = /^-\d+([.,]\d+)?$/;
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;
// A spreadsheet that expects another delimiter ignores the quotes, and starts cells at these places.
const INNER_FORMULA = /([,;\t\r\n])(?=[ "]{0,20}(=|[+\-@][^\r\n]{0,200}(\w\(|\|)))/g;

function cell(text: string): string {
  const inert = text.replace(INNER_FORMULA, "$1'");
  const quoted = FORMULA.test(text) && !NUMBER.test(text) ? `'${inert}` : inert;
  return `"${quoted.replaceAll('"', '""')}"`;
}

/** Without it, Excel does not read a file as UTF-8. */
export const BYTE_ORDER_MARK = '\uFEFF';

/** An apostrophe goes before whatever a spreadsheet would run. */
export const csvLine = (texts: string[], delimiter = ','): string =>
  `${texts.map(cell).join(delimiter)}\r\n`;
