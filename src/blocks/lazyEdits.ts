import { lazyModule } from '../site/lazyModule';

export const blockEdits = lazyModule(() => import(/* webpackChunkName: "block-edits" */ './edits'));
