import { useSavedStatus } from './status';

let asked: Promise<void> | undefined;

/** Asks the browser never to clear the store by itself. Firefox asks the user in turn, so wait for work worth keeping. */
export function askToKeep(): Promise<void> {
  return (asked ??= (async () => {
    try {
      if (await navigator.storage.persisted()) return;
      // The user may never answer.
      useSavedStatus.setState({ mayBeCleared: true });
      useSavedStatus.setState({ mayBeCleared: !(await navigator.storage.persist()) });
    } catch {
      // There is no `navigator.storage` over plain HTTP.
      useSavedStatus.setState({ mayBeCleared: true });
    }
  })());
}
