import { Aside, AsideEdit } from './Aside';
import { Enquiry } from './Enquiry';
import { Showcase, ShowcaseEdit } from './Showcase';

export default function applyConfig(config) {
  config.blocks.blocksConfig.aside = { id: 'aside', title: 'Aside', view: Aside, edit: AsideEdit };
  config.blocks.blocksConfig.showcase = {
    id: 'showcase',
    title: 'Showcase',
    view: Showcase,
    edit: ShowcaseEdit,
  };
  config.addonRoutes = [...config.addonRoutes, { path: '/enquiry', component: Enquiry }];
  return config;
}
