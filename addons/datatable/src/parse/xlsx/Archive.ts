import { SaxesParser } from 'saxes';
import { fromBufferPromise } from 'yauzl';
import type { Entry, ZipFile } from 'yauzl';
import { pacer } from '../../query/pace';
import { notATable } from '../fileKinds';
import { pastLimit, TABLE_LIMITS } from '../limits';
import { TableError } from '../TableError';

const MAX_ENTRIES = 10_000;
const MAX_DEPTH = 64;
/** The XML parser holds a tag or a text in memory until it ends. */
const MAX_TOKEN_LENGTH = 4 * TABLE_LIMITS.rowCharacters;

/** Names of tags come without their namespace prefix. */
export interface XmlHandlers {
  open?: (name: string, attributes: Record<string, string>) => void;
  text?: (text: string) => void;
  close?: (name: string) => void;
}

export const damaged = (): TableError =>
  new TableError('damaged', 'The workbook is damaged or incomplete. Save it again.');

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** A workbook's zip file, whose parts are streamed and never held whole. */
export class Archive {
  private unpacked = 0;
  private packed = 0;

  private constructor(
    private readonly zip: ZipFile,
    private readonly entries: Map<string, Entry>,
  ) {}

  static async open(bytes: Buffer): Promise<Archive> {
    const zip = await fromBufferPromise(bytes);
    if (zip.entryCount > MAX_ENTRIES) throw notATable('archive');
    const entries = new Map<string, Entry>();
    for await (const entry of zip.eachEntry()) entries.set(entry.fileName.toLowerCase(), entry);
    return new Archive(zip, entries);
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  async readXml(path: string, { open, text, close }: XmlHandlers): Promise<void> {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw damaged();
    this.account(entry);
    const parser = new SaxesParser({ position: false, xmlns: false } as const);
    let depth = 0;
    let sinceLastTag = 0;
    parser.on('opentag', ({ name, attributes }) => {
      if (++depth > MAX_DEPTH) throw damaged();
      sinceLastTag = 0;
      open?.(localName(name), attributes);
    });
    parser.on('closetag', ({ name }) => {
      depth--;
      close?.(localName(name));
    });
    if (text) parser.on('text', text);
    if (text) parser.on('cdata', text);
    const pause = pacer();
    for await (const chunk of (await this.zip.openReadStreamPromise(entry)).setEncoding('utf8')) {
      // A part that is stored unpacked comes in large pieces.
      for (let start = 0; start < chunk.length; start += 2 ** 16) {
        const piece: string = chunk.slice(start, start + 2 ** 16);
        if ((sinceLastTag += piece.length) > MAX_TOKEN_LENGTH) throw pastLimit('rowTooLong');
        parser.write(piece);
        await pause();
      }
    }
    parser.close();
  }

  /** Goes by the stated sizes, to which yauzl holds each part while it unpacks. */
  private account({ uncompressedSize, compressedSize }: Entry): void {
    const { unpackedBytes, unpackRatio, freelyUnpackedBytes } = TABLE_LIMITS;
    this.unpacked += uncompressedSize;
    this.packed = Math.min(this.zip.fileSize, this.packed + compressedSize);
    const limit = Math.min(unpackedBytes, Math.max(freelyUnpackedBytes, unpackRatio * this.packed));
    if (this.unpacked > limit) {
      const message = `The workbook unpacks to more than ${limit.toLocaleString('en')} bytes.`;
      throw new TableError('unpacksTooLarge', message, { limit });
    }
  }
}
