import type {
  AnyComponent,
  FieldSchema,
  WidgetLookup,
  WidgetTable,
} from '../../registry/types/schema';

// A field may be called "constructor".
function entry(table: WidgetTable, name: string | undefined): AnyComponent | undefined {
  return name && Object.hasOwn(table, name) ? table[name] : undefined;
}

function vocabularyName(vocabulary: FieldSchema['vocabulary']): string | undefined {
  return vocabulary?.['@id']?.split('/@vocabularies/').pop();
}

/** Volto's lookup order, which docs/widgets.md lists. */
export function findWidget(
  widgets: WidgetLookup,
  id: string,
  field: FieldSchema,
): AnyComponent | undefined {
  const { widget, widgetOptions, choices, vocabulary, factory, type } = field;
  const named =
    entry(widgets.id, id) ?? entry(widgets.widget, widgetOptions?.frontendOptions?.widget);
  if (named) return named;
  if (widget) return entry(widgets.widget, widget) ?? widgets.default;
  return (
    (choices || vocabulary ? widgets.choices : undefined) ??
    entry(widgets.vocabulary, vocabularyName(vocabulary)) ??
    entry(widgets.vocabulary, vocabularyName(widgetOptions?.vocabulary)) ??
    entry(widgets.factory, factory) ??
    entry(widgets.type, type) ??
    widgets.default
  );
}
