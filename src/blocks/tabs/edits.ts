export { PanelEdit } from './PanelEdit';
export { TabsEdit } from './TabsEdit';
