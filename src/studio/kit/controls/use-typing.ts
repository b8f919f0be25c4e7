import { useState } from 'react';
import { create } from 'zustand';
import { useCaseStore } from '../../state/case';
import type { Problem } from '../../../engine/basics';

/** Text in a field that has not been taken yet. */
export interface Typing {
  text: string;
  /** The value that it was typed over. */
  over: string;
  /** Why it was refused; empty while it is being typed. */
  problems: Problem[];
}

const useKept = create<Partial<Record<string, Typing>>>(() => ({}));

useCaseStore.subscribe((now, before) => {
  if (now.documentId !== before.documentId) useKept.setState({}, true);
});

/** With a `name`, the typing outlasts its field, until another case is opened. */
export function useTyping(value: string, name?: string) {
  const [own, setOwn] = useState<Typing>();
  const kept = useKept((all) => (name === undefined ? undefined : all[name]));
  const typing = kept ?? own;
  const setTyping = name === undefined ? setOwn : (next?: Typing) => useKept.setState({ [name]: next });
  // An undo or a reset is newer than text that was refused.
  const isOutdated = typing !== undefined && typing.problems.length > 0 && typing.over !== value;
  return [isOutdated ? undefined : typing, setTyping] as const;
}
