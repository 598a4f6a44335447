import type { FieldSchema, Fieldset } from '../../registry/types/schema';
import { BEHAVIORS } from './behaviors';

/** An item's values as they are stored, by field name. */
export type Fields = Record<string, unknown>;

/** A group of fields that types share. Fieldsets with the same id are merged. */
export interface Behavior {
  fieldset: Omit<Fieldset, 'fields'>;
  properties: Record<string, FieldSchema>;
  required?: string[];
}

export interface ContentType {
  id: string;
  title: string;
  layout: string;
  folderish: boolean;
  /** Whether it may go into any folder that has no `allowedTypes`. */
  addable: boolean;
  /** The only types that an item of this type may hold. */
  allowedTypes?: string[];
  /** Without a workflow an item is as visible as its parent. */
  workflow: boolean;
  inNavigation: boolean;
  /** Whether menus and breadcrumbs start at an item of this type. */
  navigationRoot?: boolean;
  /** Fields that only those who may edit an item get to see, or to copy. */
  editorsOnly?: string[];
  /** Fields that only the site's administrators may set or change. */
  adminsOnly?: string[];
  /** The file or image that the item stands for. */
  primaryField?: string;
  behaviors: Behavior[];
}

export function propertiesOf(type: Pick<ContentType, 'behaviors'>): Record<string, FieldSchema> {
  return Object.assign({}, ...type.behaviors.map((behavior) => behavior.properties));
}

export function requiredOf(type: Pick<ContentType, 'behaviors'>): string[] {
  return type.behaviors.flatMap((behavior) => behavior.required ?? []);
}

/** Stands in for a type that is no longer registered, so that its items can still be read. */
function unknownType(id: string): ContentType {
  const { basic, categorization, dates, ownership, placement, blocks } = BEHAVIORS;
  return {
    id,
    title: id,
    layout: 'view',
    folderish: true,
    addable: false,
    workflow: true,
    inNavigation: true,
    behaviors: [basic, categorization, dates, ownership, placement, blocks],
  };
}

export function typeOf(types: Map<string, ContentType>, item: { type: string }): ContentType {
  return types.get(item.type) ?? unknownType(item.type);
}
