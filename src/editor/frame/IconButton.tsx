import type { ButtonHTMLAttributes, ReactElement } from 'react';
import { useIntl } from 'react-intl';
import type { MessageDescriptor } from 'react-intl';
import type { SvgDrawing } from '../../registry/types/blocks';
import { Icon } from '../../site/Icon';
import './tools.css';

interface Props extends ButtonHTMLAttributes<HTMLButtonElement> {
  label: MessageDescriptor;
  icon: SvgDrawing;
}

/** It stays focusable while disabled, so that pressing it to its limit does not lose the focus. */
export function IconButton({ label, icon, disabled, onClick, ...props }: Props): ReactElement {
  const name = useIntl().formatMessage(label);
  return (
    <button
      type="button"
      className="q-tool"
      aria-label={name}
      title={name}
      aria-disabled={disabled}
      onClick={disabled ? undefined : onClick}
      {...props}
    >
      <Icon name={icon} size="1.125rem" />
    </button>
  );
}
