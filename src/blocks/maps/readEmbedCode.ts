import { mapAddress } from './mapAddress';

/** The map's address in a service's embed code, or in text that is just the address. */
export function readEmbedCode(text: string): string | undefined {
  // A template's content is inert: nothing in it runs or is fetched.
  const template = document.createElement('template');
  template.innerHTML = text;
  const frame = template.content.querySelector('iframe');
  return mapAddress(frame ? frame.getAttribute('src')?.replace(/^\/\//, 'https://') : text);
}
