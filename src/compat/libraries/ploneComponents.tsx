import { forwardRef } from 'react';
import type { ComponentProps, MouseEvent } from 'react';

interface Props extends ComponentProps<'button'> {
  onPress?: (event: MouseEvent) => void;
  isDisabled?: boolean;
}

/** A button with the props and the class that React Aria's has. */
export const Button = forwardRef<HTMLButtonElement, Props>(function Button(props, ref) {
  const { onPress, onClick, isDisabled, className = 'react-aria-Button', ...rest } = props;
  return (
    <button
      type="button"
      disabled={isDisabled}
      {...rest}
      ref={ref}
      className={className}
      onClick={(event) => {
        onClick?.(event);
        onPress?.(event);
      }}
    />
  );
});
