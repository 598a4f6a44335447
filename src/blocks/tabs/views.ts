export { PanelView } from './PanelView';
export { TabsView } from './TabsView';
