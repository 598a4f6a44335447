import path from 'node:path';
import { quoinRoot } from '../files';

/** A component that Quoin renders, and that a shadow at Volto's path replaces. */
export interface CorePart {
  /** Volto's module, as `moduleName` spells it. */
  volto: string;
  /** Its name in `@plone/volto/components`. */
  barrelName: string;
  /** Quoin's file, and the export that the shadow's default takes the place of. */
  file: string;
  name: string;
}

/** One spelling for a module: no extension of a script, no `/index` and no doubled slash. */
export function moduleName(request: string): string {
  return request
    .replace(/\/{2,}/g, '/')
    .replace(/\.[jt]sx?$/, '')
    .replace(/\/(index)?$/, '');
}

function part(volto: string, file: string, name: string, barrelName?: string): CorePart {
  return {
    volto,
    barrelName: barrelName ?? path.basename(volto),
    file: path.join(quoinRoot, 'src', file),
    name,
  };
}

function theme(volto: string, file: string): CorePart {
  return part(`@plone/volto/components/theme/${volto}`, `site/${file}.tsx`, path.basename(file));
}

const BLOCKS = '@plone/volto/components/manage/Blocks';
const SLATE = '@plone/volto-slate/blocks';

function block(volto: string, folder: string, name = volto): CorePart[] {
  return ['View', 'Edit'].map((side) =>
    part(
      `${BLOCKS}/${volto}/${side}`,
      `blocks/${folder}/${side}.tsx`,
      name + side,
      `${side}${volto}Block`,
    ),
  );
}

export const logoImage = part(
  '@plone/volto/components/theme/Logo/Logo.svg',
  'site/layout/logoImage.ts',
  'logoImage',
);

/** docs/shadowing.md promises both paths of each. */
export const coreParts: CorePart[] = [
  ...['Header', 'Footer', 'Logo', 'Navigation', 'Breadcrumbs', 'Anontools'].map((name) =>
    theme(`${name}/${name}`, `layout/${name}`),
  ),
  logoImage,
  theme('SearchWidget/SearchWidget', 'layout/HeaderSearch'),
  theme('LanguageSelector/LanguageSelector', 'i18n/LanguageChooser'),
  ...['Tags', 'RelatedItems'].map((name) => theme(`${name}/${name}`, `views/${name}`)),
  ...['DefaultView', 'NewsItemView', 'FileView', 'ImageView', 'LinkView'].map((name) =>
    theme(`View/${name}`, `views/${name}`),
  ),
  theme('View/EventView', 'views/event/EventView'),
  ...['ListingView', 'SummaryView', 'TabularView', 'AlbumView'].map((name) =>
    theme(`View/${name}`, `views/folder/${name}`),
  ),
  ...['NotFound', 'Unauthorized', 'Forbidden', 'ConnectionRefused'].map((name) =>
    theme(`${name}/${name}`, `views/errors/${name}`),
  ),
  theme('Error/ServerError', 'views/errors/ServerError'),

  ...['Title', 'Description', 'Image', 'LeadImage', 'Listing', 'Maps', 'Teaser', 'Video'].flatMap(
    (name) => block(name, name.toLowerCase()),
  ),
  ...block('Grid', 'gridBlock'),
  ...block('HTML', 'html', 'Html'),
  ...block('ToC', 'toc', 'Toc'),
  part(`${BLOCKS}/Search/SearchBlockView`, 'blocks/search/SearchBlock.tsx', 'SearchView'),
  part(`${BLOCKS}/Search/SearchBlockEdit`, 'blocks/search/Edit.tsx', 'SearchEdit'),
  part(`${BLOCKS}/Video/Body`, 'blocks/video/Body.tsx', 'VideoBody', 'VideoBody'),
  part(`${BLOCKS}/Teaser/DefaultBody`, 'blocks/teaser/DefaultTemplate.tsx', 'DefaultTemplate'),
  part(
    `${BLOCKS}/Listing/DefaultTemplate`,
    'blocks/listing/templates/Default.tsx',
    'DefaultTemplate',
  ),
  part(
    `${BLOCKS}/Listing/SummaryTemplate`,
    'blocks/listing/templates/Summary.tsx',
    'SummaryTemplate',
  ),
  part(`${BLOCKS}/Listing/ImageGallery`, 'blocks/listing/templates/Gallery.tsx', 'GalleryTemplate'),
  part(`${SLATE}/Text/TextBlockView`, 'blocks/slate/View.tsx', 'SlateView'),
  part(`${SLATE}/Text/TextBlockEdit`, 'blocks/slate/Edit.tsx', 'SlateEdit'),
  part(`${SLATE}/Table/TableBlockView`, 'blocks/slateTable/View.tsx', 'TableView'),
  part(`${SLATE}/Table/TableBlockEdit`, 'blocks/slateTable/Edit.tsx', 'TableEdit'),
];

export function corePartAt(request: string): CorePart | undefined {
  const name = moduleName(request);
  return coreParts.find(({ volto }) => volto === name);
}

export function corePartIn(file: string | undefined): CorePart | undefined {
  return coreParts.find((candidate) => candidate.file === file);
}
