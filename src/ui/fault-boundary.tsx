import { Component, type ReactNode } from 'react';
import { Button } from './button.tsx';
import { Notice } from './notice.tsx';

/** Keeps a fault within one panel, so that the rest of the page goes on working. */
export class FaultBoundary extends Component<{ children?: ReactNode }, { fault?: string }> {
  override state: { fault?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { fault: error instanceof Error ? error.message : String(error) };
  }

  override render() {
    if (this.state.fault === undefined) return this.props.children;
    const actions = (
      <>
        <Button onClick={() => this.setState({ fault: undefined })}>Try again</Button>
        <Button onClick={() => location.reload()}>Reload</Button>
      </>
    );
    return (
      <Notice tone="error" actions={actions}>
        This part could not be shown. Your work is not affected. ({this.state.fault})
      </Notice>
    );
  }
}
