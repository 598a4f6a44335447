// Volto's widgets and view components, under the names of its barrel. See also ../paths.json.

export {
  CheckboxGroupWidget,
  QuerystringWidget,
  QueryWidget,
  RadioGroupWidget,
  RichTextWidget as WysiwygWidget,
  RichTextWidget as HtmlSlateWidget,
  SelectWidget as SelectAutoComplete,
  SizeWidget as Size,
  SlateWidget as SlateRichTextWidget,
  TimeWidget,
  ImageWidget,
} from '../../editor/index';
export {
  DescriptionEdit as EditDescriptionBlock,
  GridEdit as EditGridBlock,
  HtmlEdit as EditHTMLBlock,
  ImageEdit as EditImageBlock,
  LeadImageEdit as EditLeadImageBlock,
  ListingEdit as EditListingBlock,
  MapsEdit as EditMapBlock,
  SearchEdit as EditSearchBlock,
  TableEdit as EditTableBlock,
  TeaserEdit as EditTeaserBlock,
  TitleEdit as EditTitleBlock,
  TocEdit as EditToCBlock,
  VideoEdit as EditVideoBlock,
  SlateEdit as TextBlockEdit,
} from './blocks/edits';
export { ListingBody } from './blocks/ListingBody';
export * from './blocks/schemas';
export {
  DescriptionView as ViewDescriptionBlock,
  GridView as ViewGridBlock,
  HtmlView as ViewHTMLBlock,
  ImageView as ViewImageBlock,
  LeadImageView as ViewLeadImageBlock,
  ListingView as ViewListingBlock,
  MapsView as ViewMapBlock,
  SearchView as ViewSearchBlock,
  TableView as ViewTableBlock,
  TeaserView as ViewTeaserBlock,
  TitleView as ViewTitleBlock,
  TocView as ViewToCBlock,
  VideoView as ViewVideoBlock,
  VideoBody,
  DefaultTemplate as DefaultListingTemplate,
  SummaryTemplate as SummaryListingTemplate,
  GalleryTemplate as ImageGalleryListingTemplate,
  TeaserDefaultTemplate,
} from './blocks/views';
export { withQuerystringResults } from './blocks/withQuerystringResults';
export { Component } from './Component';
export { FormattedRelativeDate } from './FormattedRelativeDate';
export { Pagination } from './Pagination';
export * from './SelectStyling';
export * from './SelectUtils';
export { SlateEditor } from './SlateEditor';
export * from './standIns';
export { TextBlockView } from './TextBlockView';
export { Toast } from './Toast';
export { withObjectBrowser } from './withObjectBrowser';
