import { crc32, deflateRawSync } from 'node:zlib';

function littleEndian(...fields: Array<[bytes: number, value: number]>): Buffer {
  return Buffer.concat(
    fields.map(([size, value]) => {
      const field = Buffer.alloc(size);
      field.writeUIntLE(value, 0, size);
      return field;
    }),
  );
}

/** `statedSize` makes every entry lie about its size. */
export function zip(files: Record<string, string>, statedSize?: number): Buffer {
  const entries: Buffer[] = [];
  const directory: Buffer[] = [];
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const [name, plain] = [Buffer.from(path), Buffer.from(content)];
    const packed = deflateRawSync(plain);
    const sizes = littleEndian([4, packed.length], [4, statedSize ?? plain.length]);
    const method = littleEndian([2, 20], [2, 0], [2, 8], [4, 0], [4, crc32(plain)]);
    const about = Buffer.concat([method, sizes, littleEndian([2, name.length], [2, 0])]);
    const entry = Buffer.concat([Buffer.from('PK\x03\x04'), about, name, packed]);
    entries.push(entry);
    directory.push(Buffer.from('PK\x01\x02\x14\0'), about, Buffer.alloc(10));
    directory.push(littleEndian([4, offset]), name);
    offset += entry.length;
  }
  const listing = Buffer.concat(directory);
  const count = entries.length;
  const end = littleEndian(
    [4, 0],
    [2, count],
    [2, count],
    [4, listing.length],
    [4, offset],
    [2, 0],
  );
  return Buffer.concat([...entries, listing, Buffer.from('PK\x05\x06'), end]);
}

const links = (targets: string[][]): string =>
  `<Relationships>${targets
    .map(
      ([type, path], id) => `<Relationship Id="r${id}" Type="http://x/${type}" Target="${path}"/>`,
    )
    .join('')}</Relationships>`;

interface Options {
  /** The XML inside each `si`. */
  strings?: string[];
  /** By style: a built-in format's number, or a pattern. */
  formats?: Array<number | string>;
  from1904?: boolean;
  hidden?: string;
}

/** The parts of a workbook, from the XML of each sheet's rows. */
export function workbookParts(
  sheets: Record<string, string>,
  { strings = [], formats = [], from1904 = false, hidden }: Options = {},
): Record<string, string> {
  const names = Object.keys(sheets);
  const listed = names.map(
    (name, id) =>
      `<sheet name="${name}" r:id="r${id}"${name === hidden ? ' state="hidden"' : ''}/>`,
  );
  const own = formats.map((code, index) =>
    typeof code === 'string' ? `<numFmt numFmtId="${200 + index}" formatCode='${code}'/>` : '',
  );
  const styles = formats.map(
    (code, index) => `<xf numFmtId="${typeof code === 'string' ? 200 + index : code}"/>`,
  );
  return {
    '_rels/.rels': links([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook><workbookPr date1904="${from1904}"/><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': links([
      ...names.map((_, id) => ['worksheet', `sheet${id}.xml`]),
      ['sharedStrings', '/xl/strings.xml'],
      ['styles', 'styles.xml'],
    ]),
    'xl/strings.xml': `<sst>${strings.map((xml) => `<si>${xml}</si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${own.join('')}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs>${styles.join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(
      names.map((name, id) => [
        `xl/sheet${id}.xml`,
        `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`,
      ]),
    ),
  };
}

export const textCell = (text: string): string => `<c t="inlineStr"><is><t>${text}</t></is></c>`;

export const textRow = (...texts: string[]): string => `<row>${texts.map(textCell).join('')}</row>`;
