import { pastLimit, TABLE_LIMITS } from '../limits';

/** Gathers a cell's or a shared string's text, without its formula and its pronunciation. */
export class TextCollector {
  private text = '';
  private inText = false;
  private inPronunciation = false;

  open(name: string): void {
    if (name === 'rPh') this.inPronunciation = true;
    this.inText = (name === 't' || name === 'v') && !this.inPronunciation;
  }

  close(name: string): void {
    if (name === 'rPh') this.inPronunciation = false;
    this.inText = false;
  }

  add(text: string): void {
    if (this.inText) this.text += text;
    if (this.text.length > TABLE_LIMITS.rowCharacters) throw pastLimit('rowTooLong');
  }

  take(): string {
    const { text } = this;
    this.text = '';
    // The format's way to write characters that XML cannot hold.
    return text.includes('_x')
      ? text.replace(/_x([\da-f]{4})_/gi, (_, hex: string) =>
          String.fromCharCode(parseInt(hex, 16)),
        )
      : text;
  }
}
