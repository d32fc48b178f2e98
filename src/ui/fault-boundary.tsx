import { Component, createContext, type ReactNode } from 'react';
import { Button } from './button.tsx';
import { Notice } from './notice.tsx';
import { LoadFailure } from './on-demand.tsx';

/** Buttons that every fault offers besides its own, so that the user can always save their work. */
export const RescueActions = createContext<ReactNode>(null);

interface FaultBoundaryProps {
  /** Wraps the notice, as in a dialog, if it would not be seen where the children were. */
  readonly frame?: (notice: ReactNode) => ReactNode;
  readonly children?: ReactNode;
}

/** Keeps a fault within one panel, so that the rest of the page goes on working. */
export class FaultBoundary extends Component<FaultBoundaryProps, { fault?: Error }> {
  override state: { fault?: Error } = {};

  static getDerivedStateFromError(error: unknown) {
    return { fault: error instanceof Error ? error : new Error(String(error)) };
  }

  override render() {
    const { children, frame = (notice) => notice } = this.props;
    const { fault } = this.state;
    if (!fault) return children;

    // A browser may remember that a script failed until the page is reloaded.
    const isUnloaded = fault instanceof LoadFailure;
    const actions = (
      <>
        {!isUnloaded && (
          <Button onClick={() => this.setState({ fault: undefined })}>Try again</Button>
        )}
        <Button onClick={() => location.reload()}>Reload</Button>
        <RescueActions.Consumer>{(rescue) => rescue}</RescueActions.Consumer>
      </>
    );
    return frame(
      <Notice tone="error" actions={actions}>
        {isUnloaded
          ? 'This part of Spreadboard could not be loaded. Check your connection, or that the spreadboard command is still running, and then reload. Your work is not affected.'
          : `This part of Spreadboard could not be shown. Your work is not affected. (${fault.message})`}
      </Notice>,
    );
  }
}
