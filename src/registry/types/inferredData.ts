import type { MessageDescriptor } from 'react-intl';
import type { ItemSummary, SlateNode } from './content';
import type { FieldRules, TypeRule } from './fieldRules';

/** Text that is shown as it is, or a message that is translated. */
export type Label = string | MessageDescriptor;

export interface FieldDefinition {
  title?: Label;
  description?: Label;
  placeholder?: Label;
  type?: 'string' | 'number' | 'integer' | 'boolean' | 'array' | 'object';
  widget?: string;
  choices?: ReadonlyArray<readonly [value: string | number, label: Label]>;
  default?: unknown;
  schema?: SchemaDefinition;
  typeRule?: TypeRule;
  [option: string]: unknown;
}

export interface SchemaDefinition {
  title?: Label;
  /** Without it, all fields show in the order in which they are written. */
  fieldsets?: ReadonlyArray<{ id: string; title?: Label; fields: readonly string[] }>;
  properties: Record<string, FieldDefinition>;
  required?: readonly string[];
  fieldRules?: FieldRules;
}

/** What each widget stores. An add-on adds its widgets by augmenting this interface. */
export interface WidgetValues {
  object_browser: ItemSummary[];
  slate: SlateNode[];
  token: string[];
  array: string[];
  align: 'left' | 'center' | 'right' | 'full';
  image_size: 's' | 'm' | 'l';
  size: 's' | 'm' | 'l';
  text_align: 'left' | 'center' | 'right' | 'justify';
  toggle: boolean;
  /** A region's blocks are in `blocks` and `blocks_layout`, not under its name. */
  blocks_layout: never;
  richtext: { data: string; 'content-type': string; encoding: string };
}

interface TypeValues {
  string: string;
  number: number;
  integer: number;
  boolean: boolean;
  array: unknown[];
  object: Record<string, unknown>;
}

type Choice<Field> = Field extends { choices: ReadonlyArray<readonly [infer Value, Label]> }
  ? Value
  : never;

type FieldValue<Field> = Field extends { schema: infer Inner extends SchemaDefinition }
  ? Field extends { widget: 'object_list' }
    ? Array<FieldValues<Inner> & { '@id': string }>
    : FieldValues<Inner>
  : Field extends { choices: unknown }
    ? Field extends { type: 'array' } | { isMulti: true } | { widget: 'checkbox_group' }
      ? Array<Choice<Field>>
      : Choice<Field>
    : Field extends { widget: infer Widget extends keyof WidgetValues }
      ? WidgetValues[Widget]
      : Field extends { type: infer Type extends keyof TypeValues }
        ? TypeValues[Type]
        : string;

type Defaulted<Fields> = {
  [Name in keyof Fields]: Fields[Name] extends { default: unknown } ? Name : never;
}[keyof Fields];

/** Only a default guarantees a value: a required field is still empty in a new block. */
export type FieldValues<Definition extends SchemaDefinition, Fields = Definition['properties']> = {
  -readonly [Name in Defaulted<Fields>]: FieldValue<Fields[Name]>;
} & {
  -readonly [Name in Exclude<keyof Fields, Defaulted<Fields>>]?: FieldValue<Fields[Name]>;
};

export type InferredData<Definition extends SchemaDefinition> = FieldValues<Definition> & {
  '@type': string;
  variation?: string;
  styles?: Record<string, unknown>;
};
