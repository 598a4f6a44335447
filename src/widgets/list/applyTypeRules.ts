import type { IntlShape } from 'react-intl';
import { outcomeOf } from '../../document/fieldRules/outcome';
import type { Scope } from '../../document/fieldRules/scope';
import { isRecord } from '../../document/guards';
import type { FieldSchema, FormData } from '../../registry/types/schema';
import { itemTypes, typedItemSchema, typeFieldOf, withType } from './typedItems';

export interface Retyped {
  /** The fields of the data in which an item has changed its type, at any depth. */
  changes: FormData;
  mistakes: string[];
}

function scopeOf(
  field: FieldSchema,
  data: FormData,
  place: Partial<Scope>,
  intl: IntlShape,
): Scope {
  // A schema that is a function may need the props of its widget, so it is not called here.
  const own = typeof field.schema === 'object' ? field.schema : undefined;
  const isTyped = !field.schema && itemTypes(field).length > 0;
  return { ...place, data, schema: isTyped ? typedItemSchema(field, data, intl) : own };
}

function ruledType(field: FieldSchema, item: Scope, intl: IntlShape): string | undefined {
  const type = outcomeOf(field.typeRule, item, intl);
  if (type === undefined || type === item.data[typeFieldOf(field)]) return undefined;
  const allowed = itemTypes(field);
  if (typeof type === 'string' && (allowed.length === 0 || allowed.includes(type))) return type;
  throw new Error(`${JSON.stringify(type)} is not a type that this list allows.`);
}

function retype(field: FieldSchema, item: Scope, intl: IntlShape): Scope {
  const type = field.typeRule && ruledType(field, item, intl);
  if (!type) return item;
  const converted = scopeOf(field, withType(field, item.data, type, intl), item, intl);
  if (!ruledType(field, converted, intl)) return converted;
  throw new Error(`An item that becomes "${type}" would change its type again.`);
}

/** Gives the items of the lists in a scope the types that their `typeRule` asks for. */
export function applyTypeRules(scope: Scope, intl: IntlShape): Retyped {
  const result: Retyped = { changes: {}, mistakes: [] };
  for (const [name, field] of Object.entries(scope.schema?.properties ?? {})) {
    const value = scope.data[name];
    const isList = field?.widget === 'object_list' && Array.isArray(value);
    if (!isList && field?.widget !== 'object') continue;
    const before: unknown[] = isList ? value : [value];
    const after = before.map((data, at) => {
      if (!isRecord(data)) return data;
      let item = scopeOf(
        field,
        data,
        { index: isList ? at : undefined, parent: () => scope },
        intl,
      );
      try {
        if (isList) item = retype(field, item, intl);
      } catch (error) {
        result.mistakes.push(`${name}.typeRule: ${(error as Error).message}`);
      }
      const { changes, mistakes } = applyTypeRules(item, intl);
      result.mistakes.push(...mistakes);
      return Object.keys(changes).length > 0 ? { ...item.data, ...changes } : item.data;
    });
    if (after.some((item, at) => item !== before[at])) {
      result.changes[name] = isList ? after : after[0];
    }
  }
  return result;
}
