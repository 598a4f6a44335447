import type { Context } from '../../core/context';
import type { Save } from '../../core/Feature';
import { copiesIn, placeOf } from '../../schema/links/copies';
import type { Copy } from '../../schema/links/copies';
import { objectsOf } from '../../schema/links/objects';
import { survey } from './survey';

function nameOf({ kind, place, url }: Copy): string {
  return `${kind} ${place} ${url}`;
}

/** Puts back what `resolveLinks` kept from this editor, wherever the editor left the link as it was. */
export async function keepHidden(
  context: Context,
  { type, fields, previous }: Save,
): Promise<void> {
  if (!previous) return;
  const { hidden } = await survey(context, type, structuredClone(previous.fields));
  if (hidden.length === 0) return;

  const teasers = new Map(
    hidden.filter(({ kind }) => kind === 'teaser').map((copy) => [copy.place, copy]),
  );
  for (const { object, block } of objectsOf(type, fields)) {
    const before = teasers.get(placeOf(object, block));
    if (before && Array.isArray(object.href) && object.href.length === 0)
      object.href = before.holder.href;
  }

  const byName = new Map<string, Copy[]>();
  for (const copy of hidden) {
    const alike = byName.get(nameOf(copy));
    if (alike) alike.push(copy);
    else byName.set(nameOf(copy), [copy]);
  }
  for (const copy of copiesIn(type, fields)) {
    const alike = byName.get(nameOf(copy)) ?? [];
    const before = alike.length > 1 ? alike.shift() : alike[0];
    if (!before) continue;
    for (const key of before.keys) {
      // An entry is taken whole, because its texts decide which values beside it stay hidden.
      const wanted = copy.kind === 'entry' || (copy.holder[key] ?? '') === '';
      if (wanted && key in before.holder) copy.holder[key] = before.holder[key];
    }
  }
}
