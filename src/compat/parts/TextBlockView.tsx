import type { ComponentProps, ReactElement } from 'react';
import { SlateView } from '../../blocks/slate/View';

/** Blocks pass it all their props, and put `className` and `style` on their own wrapper. */
export function TextBlockView(props: ComponentProps<typeof SlateView>): ReactElement {
  return <SlateView {...props} className={undefined} style={undefined} />;
}
