import loadable from '@loadable/component';
import { defineMessages } from 'react-intl';
import { descriptionBlock } from '../blocks/description';
import { gridBlock } from '../blocks/gridBlock';
import { cellsConfig } from '../blocks/gridBlock/cellsConfig';
import { htmlBlock } from '../blocks/html';
import { imageBlock } from '../blocks/image';
import { leadimageBlock } from '../blocks/leadimage';
import { listingBlock } from '../blocks/listing';
import { mapsBlock } from '../blocks/maps';
import { searchBlock } from '../blocks/search';
import { slateBlock } from '../blocks/slate';
import { slateTableBlock } from '../blocks/slateTable';
import { tabPanelBlock, tabsBlock } from '../blocks/tabs';
import { teaserBlock } from '../blocks/teaser';
import { titleBlock } from '../blocks/title';
import { tocBlock } from '../blocks/toc';
import { videoBlock } from '../blocks/video';
import { defaultClassNameConverters } from '../document/styles';
import { editorParts } from '../editor/lazyParts';
import { defaultApiExpanders } from '../middleware/defaultExpanders';
import type { Registry } from '../registry/Registry';
import { catalogueLanguages } from '../site/i18n/catalogues';
import { Image } from '../site/Image';
import { PreviewImage } from '../site/PreviewImage';
import { defaultSlateSettings } from '../site/slate/elements';
import { defaultWidgets } from '../widgets/lazyWidgets';
import { applyViews } from './views';
import { applyVoltoSettings } from './voltoSettings';

// The chooser translates a group by its title.
const groups = defineMessages({
  mostUsed: { id: 'Most used', defaultMessage: 'Most used' },
  text: { id: 'Text', defaultMessage: 'Text' },
  media: { id: 'Media', defaultMessage: 'Media' },
  common: { id: 'Common', defaultMessage: 'Common' },
});

const Toolbar = loadable(() => import('../manage/toolbar/Toolbar'), {
  resolveComponent: (module) => module.Toolbar,
});

/** What Quoin ships, before any add-on. */
export function applyDefaults(config: Registry): void {
  Object.assign(config.settings, {
    supportedLanguages: [...new Set(['en', ...catalogueLanguages()])],
    nonContentRoutes: ['/add', '/edit', '/login', '/logout', '/search', /^\/passwordreset(\/.*)?$/],
    apiExpanders: defaultApiExpanders(),
    styleClassNameConverters: { ...defaultClassNameConverters },
    slate: defaultSlateSettings(),
  });
  for (const block of [
    titleBlock,
    descriptionBlock,
    slateBlock,
    imageBlock,
    leadimageBlock,
    videoBlock,
    mapsBlock,
    slateTableBlock,
    tocBlock,
    htmlBlock,
    teaserBlock,
    listingBlock,
    searchBlock,
    gridBlock,
    tabsBlock,
    tabPanelBlock,
  ]) {
    config.blocks.blocksConfig[block.id] = block;
  }
  gridBlock.blocksConfig = cellsConfig(config.blocks.blocksConfig);
  config.blocks.groupBlocksOrder = Object.entries(groups).map(([id, message]) => ({
    id,
    title: message.id,
  }));
  config.widgets = defaultWidgets();
  config.widgets.widget.richtext = editorParts.component('RichTextWidget');
  config.widgets.widget.slate = editorParts.component('SlateWidget');
  applyViews(config);
  applyVoltoSettings(config);
  config.registerComponent({ name: 'Image', component: Image });
  config.registerComponent({ name: 'PreviewImage', component: PreviewImage });
  config.registerComponent({ name: 'Toolbar', component: Toolbar });
}
