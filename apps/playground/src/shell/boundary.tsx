import { Component, type ReactNode } from 'react';
import { messageOf } from '../state/notices';
import { Callout } from '../ui/callout';

/** Keeps a view that fails from taking the jobs, and the way back, down with it. */
export class Boundary extends Component<{ children: ReactNode }, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.message === undefined) return this.props.children;
    return (
      <Callout tone="problem" title="This view could not be shown">
        <p>Your jobs are untouched. Reload the page to try again. The cause: {this.state.message}</p>
      </Callout>
    );
  }
}
