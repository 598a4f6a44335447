import loadable from '@loadable/component';
import type { ViewWidgets, WidgetTable } from '../../registry/types/schema';
import { config } from '../../registry/config';

// Visitors download this file, so it must not import the drawing code statically.
const Value = loadable(() => import('./FieldValue'), {
  resolveComponent: (module) => module.FieldValue,
});

function table(kinds: string): WidgetTable {
  const view = (kind: string) => (props: object) => <Value {...props} kind={kind} />;
  return Object.fromEntries(kinds.split(' ').map((kind) => [kind, view(kind)]));
}

/** Read-only widgets, with which add-ons show the fields of a page. */
export function viewWidgets(): ViewWidgets {
  const widget = table(
    'array boolean choices date datetime description email file image internal_url password ' +
      'relation relations richtext string tags textarea title url',
  );
  return {
    id: table('file image relatedItems subjects'),
    widget,
    vocabulary: {},
    factory: {},
    type: table('array boolean'),
    choices: widget.choices,
    default: Value,
    getWidget(field) {
      const { views } = config.widgets;
      const vocabulary = field.vocabulary ?? field.widgetOptions?.vocabulary;
      const entry = (from: WidgetTable, name = ''): WidgetTable[string] | undefined =>
        Object.hasOwn(from, name) ? from[name] : undefined;
      return (
        entry(views.id, field.id) ??
        entry(views.widget, field.widgetOptions?.frontendOptions?.widget) ??
        entry(views.widget, field.widget) ??
        (field.choices || field.vocabulary ? views.choices : undefined) ??
        entry(views.vocabulary, vocabulary?.['@id']?.split('/').pop()) ??
        entry(views.type, field.type) ??
        views.default
      );
    },
  };
}
