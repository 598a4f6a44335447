/** Files travel as base64 inside JSON, so the browser holds each in memory several times over. */
export const LARGEST_FILE_BYTES = 100_000_000;

/** A file field's new value, as the REST API takes it. */
export interface EncodedFile {
  data: string;
  encoding: 'base64';
  'content-type': string;
  filename: string;
}

export function readFile(file: File): Promise<EncodedFile> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onerror = () => reject(reader.error);
    reader.onload = () => {
      const url = String(reader.result);
      resolve({
        data: file.size === 0 ? '' : url.slice(url.lastIndexOf(',') + 1),
        encoding: 'base64',
        'content-type': file.type || 'application/octet-stream',
        filename: file.name,
      });
    };
    reader.readAsDataURL(file);
  });
}
