import { Component, type ReactNode } from "react";
import { messageOf } from "../../physics/errors.ts";
import { writeQuery } from "../../state/link.ts";
import { currentValues } from "../../state/store.ts";

/** The usual cause is a part of the page that could not be fetched, after a new release or without a network. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { cause: string | null }> {
  override state = { cause: null };

  static getDerivedStateFromError(error: unknown) {
    return { cause: messageOf(error) };
  }

  override render() {
    if (this.state.cause === null) return this.props.children;
    return (
      <p className="placeholder" role="alert">
        This part of the explorer could not be shown: {this.state.cause}.{" "}
        <a href={writeQuery(currentValues())}>Reload with the same settings</a>
      </p>
    );
  }
}
