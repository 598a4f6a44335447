import cx from 'classnames';
import closeIcon from 'lucide-static/icons/panel-left-close.svg';
import openIcon from 'lucide-static/icons/panel-left-open.svg';
import { useId, useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { Button } from 'semantic-ui-react';
import { Icon } from '../../site/Icon';
import './collapsibleSidebar.css';

interface Props {
  title: string;
  /** The side of the screen that it stands on. */
  side?: 'start' | 'end';
  /** Without this it starts open and keeps its own state. */
  open?: boolean;
  onToggle?: (open: boolean) => void;
  className?: string;
  children?: ReactNode;
}

/** A side panel that folds into a rail with one button. Folded, it renders no children. */
export function CollapsibleSidebar(props: Props): ReactElement {
  const { title, side = 'start', onToggle, className, children } = props;
  const [ownOpen, setOwnOpen] = useState(true);
  const open = props.open ?? ownOpen;
  const bodyId = useId();

  function toggle(): void {
    setOwnOpen(!open);
    onToggle?.(!open);
  }

  return (
    <aside
      className={cx('q-collapsible', className)}
      data-side={side}
      data-open={open}
      aria-label={title}
    >
      <div className="q-collapsible-header">
        {open && <strong>{title}</strong>}
        <Button
          type="button"
          icon
          title={title}
          aria-label={title}
          aria-expanded={open}
          aria-controls={bodyId}
          onClick={toggle}
        >
          <Icon name={open ? closeIcon : openIcon} size="1.125rem" />
        </Button>
      </div>
      <div id={bodyId} className="q-collapsible-body">
        {open && children}
      </div>
    </aside>
  );
}
