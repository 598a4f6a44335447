import { autoUpdate, flip, offset, shift, size, useFloating } from '@floating-ui/react-dom';
import type { Placement } from '@floating-ui/react-dom';
import cx from 'classnames';
import { useEffect, useLayoutEffect } from 'react';
import type { HTMLAttributes, ReactElement, Ref } from 'react';
import { Segment } from 'semantic-ui-react';
import { raise } from './topLayer';
import './popup.css';

const GAP = 6;
const EDGE = { padding: 8 };

const middleware = [
  offset(GAP),
  flip(EDGE),
  shift({ ...EDGE, crossAxis: true }),
  size({
    ...EDGE,
    apply({ elements: { floating }, availableHeight }) {
      floating.style.setProperty('--q-popup-room', `${availableHeight}px`);
    },
  }),
];

type DivProps = Omit<HTMLAttributes<HTMLDivElement>, 'color'>;

export interface PopupProps extends DivProps {
  /** An element or a range is followed as it moves. A rectangle is in viewport coordinates. */
  anchor: Element | Range | DOMRect | null | undefined;
  placement?: Placement;
  /** Called for Escape, and for a press outside the popup and its anchor. */
  onClose?: () => void;
}

// Semantic UI's components do not pass `ref` on.
function Surface({ divRef, ...props }: DivProps & { divRef: Ref<HTMLDivElement> }): ReactElement {
  return <div {...props} ref={divRef} />;
}

function OpenPopup(props: PopupProps & { anchor: object }): ReactElement {
  const { anchor, placement = 'bottom-start', onClose, className, style, ...rest } = props;
  const { refs, floatingStyles } = useFloating({
    strategy: 'fixed',
    placement,
    middleware,
    whileElementsMounted: autoUpdate,
  });

  useLayoutEffect(() => {
    const isFollowed = 'getBoundingClientRect' in anchor;
    refs.setReference(isFollowed ? anchor : { getBoundingClientRect: () => anchor });
  }, [refs, anchor]);
  useLayoutEffect(() => raise(refs.floating.current), [refs]);

  useEffect(() => {
    if (!onClose) return;
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const isOwn = (target: EventTarget): boolean =>
      target === refs.floating.current || target === anchor;
    const onPress = (event: Event): unknown => event.composedPath().some(isOwn) || onClose();
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || event.isComposing) return;
      const dialog = (event.target as Element).closest?.('dialog');
      if (dialog && !dialog.contains(refs.floating.current)) return;
      event.preventDefault();
      event.stopPropagation();
      if (anchor instanceof HTMLElement && event.composedPath().some(isOwn)) anchor.focus();
      onClose();
    };
    document.addEventListener('pointerdown', onPress, options);
    document.addEventListener('keydown', onKeyDown, options);
    return () => listening.abort();
  }, [refs, anchor, onClose]);

  return (
    <Segment
      {...rest}
      as={Surface}
      divRef={refs.setFloating}
      className={cx('q-popup', className)}
      style={{ ...style, ...floatingStyles }}
    />
  );
}

/** Floats over everything, inside the viewport. It keeps its place in the tab order. */
export function Popup({ anchor, ...props }: PopupProps): ReactElement | null {
  return anchor ? <OpenPopup {...props} anchor={anchor} /> : null;
}
