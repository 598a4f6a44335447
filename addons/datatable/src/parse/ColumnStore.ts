const BLOCK_BITS = 9;
const BLOCK_ROWS = 1 << BLOCK_BITS;
const BLOCK_OVERHEAD_BYTES = 250;

interface Block {
  text: string;
  /** Where each cell starts, and where the last one ends. */
  offsets: Uint16Array | Uint32Array;
}

/** A column's cells, joined into long strings: a string for each cell costs some 30 bytes more. */
export class ColumnStore {
  bytes = 0;
  isBlank = true;
  private blocks: Block[] = [];
  private pending: string[] = [];

  add(cell: string): void {
    if (this.isBlank && cell.trim()) this.isBlank = false;
    if (this.pending.push(cell) === BLOCK_ROWS) this.seal();
  }

  /** To be called after the last `add`. */
  seal(): void {
    const { pending } = this;
    const joined = pending.join('');
    const offsets = new (joined.length < 2 ** 16 ? Uint16Array : Uint32Array)(pending.length + 1);
    let end = 0;
    pending.forEach((cell, index) => (offsets[index + 1] = end += cell.length));
    // A copy has one byte a character where it can, and holds on to no larger string.
    const encoding = /[\u0100-\uffff]/.test(joined) ? 'utf16le' : 'latin1';
    const copy = Buffer.from(joined, encoding);
    this.blocks.push({ text: copy.toString(encoding), offsets });
    this.bytes += copy.length + offsets.byteLength + BLOCK_OVERHEAD_BYTES;
    this.pending = [];
  }

  text = (row: number): string => {
    const block = this.blocks[row >> BLOCK_BITS];
    const index = row & (BLOCK_ROWS - 1);
    return block?.text.slice(block.offsets[index], block.offsets[index + 1]) ?? '';
  };
}
