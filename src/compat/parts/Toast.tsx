import errorIcon from 'lucide-static/icons/circle-alert.svg';
import successIcon from 'lucide-static/icons/circle-check.svg';
import infoIcon from 'lucide-static/icons/info.svg';
import warningIcon from 'lucide-static/icons/triangle-alert.svg';
import type { ReactElement, ReactNode } from 'react';
import { Icon } from '../../site/Icon';

interface Props {
  title?: ReactNode;
  content?: ReactNode;
  success?: boolean;
  warning?: boolean;
  error?: boolean;
}

/** What add-ons put inside a toast of react-toastify. */
export function Toast({ title, content, success, warning, error }: Props): ReactElement {
  const icon = error ? errorIcon : warning ? warningIcon : success ? successIcon : infoIcon;
  return (
    <div style={{ display: 'flex', gap: 'var(--q-space-3)' }}>
      <Icon name={icon} style={{ flex: 'none' }} />
      <div className="toast-inner-content">
        {title && <strong>{title}</strong>}
        <div>{content}</div>
      </div>
    </div>
  );
}
