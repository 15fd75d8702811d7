import { Component, type ReactNode } from 'react';

interface Props {
  /** The subject of the message: 'This figure'. */
  what: string;
  /** Drawing is tried again when this changes. */
  resetOn?: unknown;
  children: ReactNode;
}

/** Keeps a failure to draw or load one part from blanking the page. */
export class Boundary extends Component<Props, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { message: error instanceof Error ? error.message : String(error) };
  }

  override componentDidUpdate(before: Props) {
    if (this.state.message !== undefined && before.resetOn !== this.props.resetOn)
      this.setState({ message: undefined });
  }

  override render() {
    if (this.state.message === undefined) return this.props.children;
    return (
      <p className="message error" role="alert">
        {this.props.what} could not be shown: {this.state.message}{' '}
        <button type="button" onClick={() => location.reload()}>
          Reload
        </button>
      </p>
    );
  }
}
