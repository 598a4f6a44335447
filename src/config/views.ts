import type { Registry } from '../registry/Registry';
import { DefaultView } from '../site/views/DefaultView';

export function applyViews(config: Registry): void {
  config.views.defaultView = DefaultView;
}
