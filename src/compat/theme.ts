// The frame of a page and the views of content, under the names of Volto's barrel.

export { LanguageChooser as LanguageSelector } from '../site/i18n/LanguageChooser';
export { Anontools } from '../site/layout/Anontools';
export { Breadcrumbs } from '../site/layout/Breadcrumbs';
export { Footer } from '../site/layout/Footer';
export { Header } from '../site/layout/Header';
export { HeaderSearch as SearchWidget } from '../site/layout/HeaderSearch';
export { Logo } from '../site/layout/Logo';
export { Navigation } from '../site/layout/Navigation';
export { DefaultView } from '../site/views/DefaultView';
export { ConnectionRefused } from '../site/views/errors/ConnectionRefused';
export { Forbidden } from '../site/views/errors/Forbidden';
export { NotFound } from '../site/views/errors/NotFound';
export { ServerError } from '../site/views/errors/ServerError';
export { Unauthorized } from '../site/views/errors/Unauthorized';
export { EventView } from '../site/views/event/EventView';
export { FileView } from '../site/views/FileView';
export { AlbumView } from '../site/views/folder/AlbumView';
export { ListingView } from '../site/views/folder/ListingView';
export { SummaryView } from '../site/views/folder/SummaryView';
export { TabularView } from '../site/views/folder/TabularView';
export { ImageView } from '../site/views/ImageView';
export { LinkView } from '../site/views/LinkView';
export { NewsItemView } from '../site/views/NewsItemView';
export { RelatedItems } from '../site/views/RelatedItems';
export { Tags } from '../site/views/Tags';
export { EventDetails } from './EventDetails';
export { When } from './When';
