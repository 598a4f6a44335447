import fs from 'node:fs';
import { applyEdits, modify } from 'jsonc-parser';
import { readJsonObject } from '../readJson';

/** Puts `name` last in `addons`, and leaves the rest of the file as it is laid out. */
export function declareAddon(manifest: string, name: string): void {
  const { addons } = readJsonObject(manifest);
  const list: unknown[] = Array.isArray(addons) ? addons : [];
  if (list.some((entry) => String(entry).split(':')[0]?.trim() === name)) return;

  const text = fs.readFileSync(manifest, 'utf8');
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const insertSpaces = !indent.startsWith('\t');
  const edits = modify(text, ['addons'], [...list, name], {
    formattingOptions: { insertSpaces, tabSize: insertSpaces ? indent.length : 4 },
  });
  fs.writeFileSync(manifest, applyEdits(text, edits));
}
