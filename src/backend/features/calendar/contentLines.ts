const LINE_OCTETS = 75;

// eslint-disable-next-line no-control-regex -- RFC 5545 allows none of these in a value
const CONTROLS = /[\u0000-\u0008\u000a-\u001f\u007f]/g;

/** A value of the type TEXT (RFC 5545, section 3.3.11). */
export function escapeText(text: string): string {
  return text.replace(/[\\;,]/g, '\\$&').replace(/\r\n?|\n/g, '\\n');
}

/** A parameter's value, with the escapes of RFC 6868. */
export function quoteParameter(text: string): string {
  const escaped = text.replaceAll('^', '^^').replaceAll('"', "^'");
  return `"${escaped.replace(/\r\n?|\n/g, '^n')}"`;
}

/** One content line, folded between characters (section 3.1). No value can begin another line. */
export function foldLine(line: string): string {
  let folded = '';
  let octets = 0;
  for (const character of line.replace(CONTROLS, '')) {
    const size = Buffer.byteLength(character);
    if (octets + size > LINE_OCTETS) {
      folded += '\r\n ';
      octets = 1;
    }
    folded += character;
    octets += size;
  }
  return `${folded}\r\n`;
}
