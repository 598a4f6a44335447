/** The shapes that a value can be converted between. */
export type FieldShape =
  'string' | 'textarea' | 'slate' | 'html' | 'richtext' | 'link' | 'image' | 'array';

/** Without a `type`, the block's schema tells the field's shape. */
export type FieldDestination = string | { field: string; type?: FieldShape };

/** By source (a block type, `@default` or `@target`), where each of the source's fields goes. */
export type FieldMappings = Record<string, Record<string, FieldDestination>>;
