import type { ReactElement } from 'react';
import { config } from '../../registry/config';

interface Props {
  componentName: string;
  dependencies?: string | string[];
  [prop: string]: unknown;
}

/** The component registered for these dependencies, or else the one registered for none. */
export function Component(props: Props): ReactElement | null {
  const { componentName: name, dependencies, ...rest } = props;
  const Registered =
    config.getComponent({ name, dependencies }).component ?? config.getComponent(name).component;
  return Registered ? <Registered {...rest} /> : null;
}
