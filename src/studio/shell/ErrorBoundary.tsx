import { Component, type ReactNode } from 'react';
import { Button, Notice } from '../kit/controls';
import { useText } from '../kit/words';
import { text } from './text';

function Failure({ error, onRetry }: { error: unknown; onRetry(): void }) {
  const t = useText(text);
  const message = error instanceof Error ? error.message : String(error);
  // Browsers remember a module that failed to load until the page is loaded again.
  const notLoaded = /dynamically imported module|module script|preload/i.test(message);
  return (
    <Notice
      tone="error"
      title={notLoaded ? t.loadFailed : t.broken}
      action={<Button onClick={notLoaded ? () => location.reload() : onRetry}>{t.retry}</Button>}
    >
      {notLoaded ? t.loadAdvice : message}
    </Notice>
  );
}

/** Keeps a fault in one part of the page from taking the rest with it. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { failure?: { error: unknown } }> {
  override state: { failure?: { error: unknown } } = {};

  static getDerivedStateFromError(error: unknown) {
    return { failure: { error } };
  }

  override render() {
    const { failure } = this.state;
    if (!failure) return this.props.children;
    return <Failure error={failure.error} onRetry={() => this.setState({ failure: undefined })} />;
  }
}
