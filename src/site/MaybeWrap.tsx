import type { ElementType, ReactElement, ReactNode } from 'react';

interface Props {
  condition: unknown;
  as?: ElementType;
  children?: ReactNode;
  [wrapperProp: string]: unknown;
}

export function MaybeWrap({ condition, as: Wrapper = 'div', ...rest }: Props): ReactElement {
  return condition ? <Wrapper {...rest} /> : <>{rest.children}</>;
}
