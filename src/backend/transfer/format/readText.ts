import { createReadStream } from 'node:fs';
import { TransferError } from '../TransferError';

/** JSON starts with an ASCII character, so even without a byte order mark a zero shows UTF-16. */
function encodingOf([first, second]: Buffer): string {
  if (first === 0xfe || first === 0) return 'utf-16be';
  return first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
}

/** A JSON file's text in pieces, without its byte order mark. */
export async function* readText(file: string): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  try {
    for await (const chunk of createReadStream(file)) {
      decoder ??= new TextDecoder(encodingOf(chunk), { fatal: true });
      const text = decoder.decode(chunk, { stream: true });
      if (text.startsWith('\0')) throw new TypeError('UTF-32');
      yield text;
    }
    yield decoder?.decode() ?? '';
  } catch (error) {
    throw new TransferError(
      !(error as NodeJS.ErrnoException).syscall
        ? `${file} is neither UTF-8 nor UTF-16. Save it as UTF-8.`
        : `${file} cannot be read: ${(error as Error).message}.`,
    );
  }
}
