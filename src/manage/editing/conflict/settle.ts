import { mergePages } from '../../../document/merge/mergePages';
import type { Conflict, Side, Versions } from '../../../document/merge/types';
import type { BlockHolder } from '../../../registry/types/content';

export type Choices = Record<string, Side>;

/** Undefined if the editor would rather not choose now. */
export type AskChoices = (conflicts: Conflict[]) => Promise<Choices | undefined>;

/** Merges, asking about conflicts. The versions are read again after each answer. */
export async function settle(
  versions: () => Versions<BlockHolder>,
  ask: AskChoices,
  choices: Choices = {},
): Promise<{ page: BlockHolder; choices: Choices } | undefined> {
  const open = new Map<string, Conflict>();
  const page = mergePages(versions(), (conflict) => {
    if (!choices[conflict.key]) open.set(conflict.key, conflict);
    return choices[conflict.key] ?? 'mine';
  });
  if (open.size === 0) return { page, choices };
  const answers = await ask([...open.values()]);
  return answers && settle(versions, ask, { ...choices, ...answers });
}
