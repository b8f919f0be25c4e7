import { useEffect } from 'react';
import { create } from 'zustand';
import type { PolicyName } from '../../../engine/study';
import { notePickedPolicy } from '../charts/subject';
import { Segmented } from '../controls';
import { glossary, useText } from '../words';
import { text } from './text';

const useChoice = create<{ policy: PolicyName }>(() => ({ policy: 'consistent' }));

/** The policy last picked on any of these screens, or else the first of those on offer. */
export function usePolicy<Policy extends PolicyName>(offered: readonly Policy[]): Policy {
  const chosen = useChoice((state) => state.policy);
  return offered.find((policy) => policy === chosen) ?? offered[0];
}

export function PolicyPicker({ offered }: { offered: readonly PolicyName[] }) {
  const t = useText(text);
  const terms = useText(glossary);
  const policy = usePolicy(offered);
  useEffect(() => notePickedPolicy(policy), [policy]);
  if (offered.length < 2) return null;
  return (
    <Segmented
      label={t.policy}
      options={offered.map((value) => ({ value, label: terms[value].name }))}
      value={policy}
      onChange={(value) => useChoice.setState({ policy: value })}
    />
  );
}
