import type { ComponentType } from 'react';
import type { SchemaDefinition } from 'quoin-cms';
import type { Answer, FieldRule, FormField, Message } from './types';

export interface FieldViewProps {
  field: FormField;
  value: Answer | undefined;
  onChange: (value: Answer | undefined) => void;
  /** Ties a control to its label, help and error, and names it for a post without JavaScript. */
  control: {
    id: string;
    name: string;
    required: boolean;
    'aria-invalid': boolean;
    'aria-describedby': string | undefined;
  };
}

export interface FieldType extends FieldRule {
  title?: string | Message;
  /** Draws the control. The form draws the label, help and error around it. */
  view?: ComponentType<FieldViewProps>;
  /** What an editor can set. The values arrive in `field.stored`. */
  settings?: SchemaDefinition;
}

export const registeredTypes = new Map<string, FieldType>();

/** An add-on calls this in both its halves. What is given for the same id adds up. */
export function registerFieldType(type: FieldType): void {
  if (!type.id) throw new Error('A field type needs an "id".');
  registeredTypes.set(type.id, { ...registeredTypes.get(type.id), ...type });
}
