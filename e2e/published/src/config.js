import { Aside, AsideEdit } from './Aside';
import { Enquiry } from './Enquiry';

export default function applyConfig(config) {
  config.blocks.blocksConfig.aside = { id: 'aside', title: 'Aside', view: Aside, edit: AsideEdit };
  config.addonRoutes = [...config.addonRoutes, { path: '/enquiry', component: Enquiry }];
  return config;
}
