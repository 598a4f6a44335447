import type { FieldSchema } from '../../registry/types/schema';
import { BEHAVIORS, MAIN } from './behaviors';
import type { BehaviorName } from './behaviors';
import type { Behavior, ContentType } from './ContentType';

export interface TypeDeclaration extends Partial<Omit<ContentType, 'behaviors'>> {
  id: string;
  /** The type's own fields, which follow the title and summary in the form. */
  fields?: Record<string, FieldSchema>;
  /** Replaces the default, which is `['title']`. */
  required?: string[];
  /** Further groups of fields: ready-made ones by name, or your own. */
  behaviors?: Array<BehaviorName | Behavior>;
}

const ALWAYS: BehaviorName[] = ['categorization', 'dates', 'ownership', 'placement'];
const OPTIONS = `id title fields required behaviors layout folderish allowedTypes addable workflow
  inNavigation navigationRoot primaryField editorsOnly adminsOnly`.split(/\s+/);

/** Fills in a declaration. Its fields are checked when the backend starts. */
export function defineType(declaration: TypeDeclaration): ContentType {
  const { id, fields = {}, required = ['title'], behaviors = [], ...options } = declaration;
  const refuse = (fault: string): never => {
    throw new Error(`Type "${id}": ${fault}.`);
  };
  const resolve = (entry: BehaviorName | Behavior): Behavior => {
    if (typeof entry !== 'string') return entry;
    if (!Object.hasOwn(BEHAVIORS, entry))
      refuse(`the behavior "${entry}" is none of ${Object.keys(BEHAVIORS).join(', ')}`);
    return BEHAVIORS[entry];
  };
  for (const name of Object.keys(declaration)) {
    if (!OPTIONS.includes(name)) refuse(`there is no option "${name}"`);
  }

  const own: Behavior = { fieldset: MAIN, properties: fields, required };
  return {
    id,
    title: id,
    layout: 'view',
    folderish: !!options.allowedTypes,
    addable: true,
    workflow: true,
    inNavigation: true,
    ...options,
    behaviors: [...new Set(['basic' as const, own, ...behaviors, ...ALWAYS])].map(resolve),
  };
}
