import cx from 'classnames';
import type { CSSProperties, MouseEventHandler, ReactElement } from 'react';
import type { SvgDrawing } from '../registry/types/blocks';

export interface IconProps {
  /** An imported `.svg` file. */
  name: SvgDrawing;
  size?: string;
  color?: string;
  className?: string;
  /** The icon's accessible name. Without one, the icon is decoration. */
  title?: string;
  id?: string;
  style?: CSSProperties;
  onClick?: MouseEventHandler<SVGSVGElement>;
}

export function Icon(props: IconProps): ReactElement {
  const { name, size = '1.25em', color, className, title, id, style, onClick } = props;
  const { viewBox, fill = 'currentColor', stroke, ...attributes } = name?.attributes ?? {};
  return (
    <svg
      id={id}
      viewBox={viewBox}
      fill={fill}
      stroke={stroke}
      strokeWidth={attributes['stroke-width']}
      strokeLinecap={attributes['stroke-linecap'] as 'round' | undefined}
      strokeLinejoin={attributes['stroke-linejoin'] as 'round' | undefined}
      className={cx('icon q-icon', className)}
      style={{ height: size, width: size, color, ...style }}
      role={title ? 'img' : undefined}
      aria-label={title || undefined}
      aria-hidden={title ? undefined : true}
      onClick={onClick}
      dangerouslySetInnerHTML={{ __html: name?.content ?? '' }}
    />
  );
}
