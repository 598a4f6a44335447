import type { FileValue } from '../model/types';

export function readFile(file: File): Promise<FileValue> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onerror = () => reject(reader.error);
    reader.onload = () => {
      const url = String(reader.result);
      const data = file.size > 0 ? url.slice(url.lastIndexOf(',') + 1) : '';
      resolve({ filename: file.name, 'content-type': file.type, encoding: 'base64', data });
    };
    reader.readAsDataURL(file);
  });
}
