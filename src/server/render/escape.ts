export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Data for the browser. It is never run, and no text inside can end the element. */
export function jsonScript(
  id: string,
  value: unknown,
  replacer?: (key: string, value: unknown) => unknown,
): string {
  const json = JSON.stringify(value, replacer).replaceAll('<', '\\u003c');
  return `<script id="${id}" type="application/json">${json}</script>`;
}
