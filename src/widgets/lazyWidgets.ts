import type { WidgetsConfig } from '../registry/types/schema';
import { lazyModule } from '../site/lazyModule';
import type { LazyModule } from '../site/lazyModule';
import { viewWidgets } from './views/viewWidgets';

// Visitors download this file, so it must not import widget code statically.
export const widgetModule: LazyModule<typeof import('./all')> = lazyModule(() => import('./all'));

export function defaultWidgets(): WidgetsConfig {
  const lazy = widgetModule.component;
  const array = lazy('ArrayWidget');
  const browser = lazy('ObjectBrowserWidget');
  const date = lazy('DateWidget');
  const datetime = lazy('DatetimeWidget');
  const file = lazy('FileWidget');
  const number = lazy('NumberWidget');
  const password = lazy('PasswordWidget');
  const querystring = lazy('QuerystringWidget');
  const select = lazy('SelectWidget');
  const token = lazy('TokenWidget');
  const url = lazy('UrlWidget');
  return {
    id: { id: lazy('IdWidget'), query: querystring, remoteUrl: url, subjects: token },
    widget: {
      align: lazy('AlignWidget'),
      array,
      autocomplete: select,
      blockAlignment: lazy('BlockAlignmentWidget'),
      blockWidth: lazy('BlockWidthWidget'),
      buttons: lazy('ButtonsWidget'),
      checkbox_group: lazy('CheckboxGroupWidget'),
      color_picker: lazy('ColorPickerWidget'),
      date,
      datetime,
      email: lazy('EmailWidget'),
      file,
      hidden: lazy('HiddenWidget'),
      image: lazy('ImageWidget'),
      image_size: lazy('ImageSizeWidget'),
      internal_url: lazy('InternalUrlWidget'),
      object: lazy('ObjectWidget'),
      object_browser: browser,
      object_list: lazy('ObjectListWidget'),
      password,
      query: lazy('QueryWidget'),
      query_sort_on: lazy('QuerySortOnWidget'),
      querystring,
      radio_group: lazy('RadioGroupWidget'),
      select,
      size: lazy('SizeWidget'),
      static_text: lazy('StaticTextWidget'),
      text_align: lazy('TextAlignWidget'),
      textarea: lazy('TextareaWidget'),
      time: lazy('TimeWidget'),
      toggle: lazy('ToggleWidget'),
      token,
      url,
    },
    vocabulary: {
      'plone.app.vocabularies.Catalog': browser,
      'plone.app.vocabularies.Keywords': token,
    },
    factory: { File: file, Image: file, 'Relation Choice': browser, 'Relation List': browser },
    type: {
      array,
      boolean: lazy('CheckboxWidget'),
      date,
      datetime,
      integer: number,
      number,
      password,
    },
    choices: select,
    default: lazy('DefaultWidget'),
    views: viewWidgets(),
  };
}
