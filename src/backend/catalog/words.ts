// Scripts that put no space between words are searched character by character.
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/gu;

/** Text without its case and accents. */
export function fold(text: string): string {
  const plain = text.normalize('NFKD').replace(/[\u0300-\u036f]/g, '');
  return plain.toLowerCase().replaceAll('ß', 'ss').replaceAll('ς', 'σ').normalize('NFC');
}

/** Done here and not by the database, so that every engine finds the same items. */
export function searchWords(text: string): string[] {
  return (
    fold(text)
      .replace(UNSPACED, ' $& ')
      .match(/[\p{L}\p{N}\p{M}]+/gu) ?? []
  );
}

/** Puts "Part 2" before "Part 10". */
export function sortableTitle(title: string): string {
  return fold(title.trim())
    .replace(/\d+/g, (digits) => digits.padStart(8, '0'))
    .slice(0, 120);
}
