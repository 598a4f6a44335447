import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { Icon } from '../../../site/Icon';
import './notices.css';

interface Props {
  tone: 'info' | 'warning' | 'failure';
  icon: ComponentProps<typeof Icon>['name'];
  actions?: ReactNode;
  children: ReactNode;
}

/** A strip under the editor's top bar. It does not stop anyone from writing. */
export function Notice({ tone, icon, actions, children }: Props): ReactElement {
  return (
    <div className="q-editing-notice" data-tone={tone}>
      <Icon name={icon} size="1.2em" />
      <p role={tone === 'failure' ? 'alert' : 'status'}>{children}</p>
      {actions && <div>{actions}</div>}
    </div>
  );
}
