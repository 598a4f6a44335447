import type { ComponentType } from 'react';
import type { IntlShape } from 'react-intl';
import type { Content } from './content';
import type { FieldRules, TypeRule } from './fieldRules';

export type FormData = Record<string, unknown>;

export interface Fieldset {
  id: string;
  title?: string;
  fields: string[];
}

export interface FieldSchema {
  title?: string;
  description?: string;
  type?: string;
  widget?: string;
  factory?: string;
  default?: unknown;
  placeholder?: string;
  mode?: string;
  choices?: ReadonlyArray<readonly [value: unknown, label: string]>;
  vocabulary?: { '@id': string };
  widgetOptions?: {
    vocabulary?: { '@id': string };
    frontendOptions?: { widget?: string; widgetProps?: Record<string, unknown> };
    [key: string]: unknown;
  };
  /** The fields of an `object` or `object_list`. */
  schema?: Schema | ((args: SchemaArgs) => Schema);
  typeRule?: TypeRule;
  [key: string]: unknown;
}

export interface Schema {
  title?: string;
  fieldsets: Fieldset[];
  properties: Record<string, FieldSchema>;
  required?: string[];
  /** Applied by the form that shows the schema, one set after the other. */
  fieldRules?: FieldRules | FieldRules[];
  [key: string]: unknown;
}

export interface SchemaArgs {
  intl: IntlShape;
  data?: FormData;
  formData?: FormData;
  navRoot?: Content;
  contentType?: string;
  [key: string]: unknown;
}

export type SchemaEnhancer = (args: SchemaArgs & { schema: Schema; formData: FormData }) => Schema;

/** An enhancer as plain data. */
export interface SchemaRecipe {
  fieldRules?: FieldRules;
}

export interface WidgetProps<Value = unknown> extends FieldSchema {
  id: string;
  value?: Value;
  required?: boolean;
  error?: string[];
  focus?: boolean;
  isDisabled?: boolean;
  fieldSet?: string;
  block?: string;
  formData?: FormData;
  onChange: (id: string, value: unknown) => void;
  onBlur?: (id: string, value: unknown) => void;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- one table holds components with different props
export type AnyComponent = ComponentType<any>;

export type WidgetTable = Record<string, AnyComponent>;

export interface WidgetLookup {
  id: WidgetTable;
  widget: WidgetTable;
  vocabulary: WidgetTable;
  factory: WidgetTable;
  type: WidgetTable;
  choices?: AnyComponent;
  default?: AnyComponent;
}

export interface ViewWidgets extends WidgetLookup {
  getWidget?: (field: FieldSchema & { id?: string }) => AnyComponent | undefined;
}

export interface WidgetsConfig extends WidgetLookup {
  views: ViewWidgets;
}
