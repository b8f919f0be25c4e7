import type { ComponentProps } from 'react';
import { useViewStore } from '../../state/view';
import { Screen } from '../../kit/controls';

/** A screen that can be put on a projector. There its lead gives way to the drawings. */
export function LearnScreen({ lead, ...rest }: ComponentProps<typeof Screen>) {
  const presenter = useViewStore((view) => view.presenter);
  return <Screen {...rest} lead={!presenter && lead} />;
}
