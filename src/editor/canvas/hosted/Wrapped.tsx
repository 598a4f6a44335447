import { useContext } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { WrapContext } from './contexts';
import type { Wrap } from './contexts';

interface Props {
  props: Parameters<Wrap>[1];
  children: ReactNode;
}

/** A host gives a new `Wrap` with each key. That renders this again, but not the block inside. */
export function Wrapped({ props, children }: Props): ReactElement {
  const wrap = useContext(WrapContext);
  if (!wrap) return <>{children}</>;
  return (
    <>{wrap(<WrapContext.Provider value={undefined}>{children}</WrapContext.Provider>, props)}</>
  );
}
