import type { ReactElement } from 'react';
import type { WidgetProps } from '../../registry/types/schema';
import { ReadOnlyWidget } from '../object/ReadOnlyWidget';
import { NumberWidget } from './NumberWidget';
import { TextWidget } from './TextWidget';

/** For fields that match no widget. It never writes text where another kind of value belongs. */
export function DefaultWidget(props: WidgetProps): ReactElement {
  const { type = 'string' } = props;
  if (['integer', 'number'].includes(type)) return <NumberWidget {...props} />;
  const isStructured = ['array', 'boolean', 'dict', 'object'].includes(type) || props.schema;
  return isStructured ? <ReadOnlyWidget {...props} /> : <TextWidget {...props} />;
}
