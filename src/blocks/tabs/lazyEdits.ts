import { lazyModule } from '../../site/lazyModule';

export const tabsEdits = lazyModule(() => import(/* webpackChunkName: "block-edits" */ './edits'));
