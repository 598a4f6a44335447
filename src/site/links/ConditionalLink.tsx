import type { ReactElement } from 'react';
import { UniversalLink } from './UniversalLink';
import type { UniversalLinkProps } from './UniversalLink';

interface Props extends UniversalLinkProps {
  condition: unknown;
  to?: string;
}

export function ConditionalLink({ condition, to, children, ...rest }: Props): ReactElement {
  if (!condition) return <>{children}</>;
  return (
    <UniversalLink href={to} {...rest}>
      {children}
    </UniversalLink>
  );
}
