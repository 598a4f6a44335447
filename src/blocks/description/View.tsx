import cx from 'classnames';
import type { ReactElement } from 'react';
import type { BlockViewProps } from '../../registry/types/blocks';

export function DescriptionView(props: BlockViewProps): ReactElement | null {
  const { description } = props.metadata ?? props.properties;
  if (!description) return null;
  return (
    <p className={cx('documentDescription', props.className)} style={props.style}>
      {String(description)}
    </p>
  );
}
