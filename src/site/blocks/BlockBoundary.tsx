import { Component } from 'react';
import type { ReactNode } from 'react';
import { isMissingCode } from '../missingCode';
import { NotLoaded } from '../NotLoaded';

interface Props {
  fallback: ReactNode;
  /** When this changes, the children get another try. */
  resetKey?: unknown;
  /** Code that could not be fetched gets a notice with another try, in place of `fallback`. */
  offersRetry?: boolean;
  children?: ReactNode;
}

interface State {
  failed: boolean;
  error?: unknown;
  resetKey?: unknown;
}

export class BlockBoundary extends Component<Props, State> {
  override state: State = { failed: false, resetKey: this.props.resetKey };

  static getDerivedStateFromError(error: unknown): Partial<State> {
    return { failed: true, error };
  }

  static getDerivedStateFromProps({ resetKey }: Props, state: State): State | null {
    return resetKey === state.resetKey ? null : { failed: false, resetKey };
  }

  override render(): ReactNode {
    const { children, fallback, offersRetry } = this.props;
    if (!this.state.failed) return children;
    if (!offersRetry || !isMissingCode(this.state.error)) return fallback;
    return <NotLoaded retry={() => this.setState({ failed: false })} />;
  }
}
