import type { ComponentProps, ReactElement } from 'react';
import { Icon } from 'quoin-cms';

interface Props {
  icon: ComponentProps<typeof Icon>['name'];
  label: string;
  /** Without it the button is off, but keeps the focus if it has it. */
  onClick?: () => void;
}

export function Tool({ icon, label, onClick }: Props): ReactElement {
  return (
    <button
      type="button"
      className="q-build-tool"
      title={label}
      aria-label={label}
      aria-disabled={!onClick}
      onClick={onClick}
    >
      <Icon name={icon} size="1rem" />
    </button>
  );
}
