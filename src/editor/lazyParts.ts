import { lazyModule } from '../site/lazyModule';

export const editorParts = lazyModule(() => import('./parts'));
