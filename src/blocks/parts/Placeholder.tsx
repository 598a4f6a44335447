import type { ReactElement, ReactNode } from 'react';
import type { SvgDrawing } from '../../registry/types/blocks';
import { Icon } from '../../site/Icon';
import './edit.css';

interface Props {
  icon?: SvgDrawing;
  children: ReactNode;
}

/** What the editor shows for a block that has nothing to show yet. */
export function Placeholder({ icon, children }: Props): ReactElement {
  return (
    <div className="q-placeholder">
      {icon && <Icon name={icon} size="2rem" />}
      {children}
    </div>
  );
}
