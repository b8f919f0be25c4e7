import type { ComponentProps } from 'react';
import { useViewStore } from '../../state/view';
import { Screen } from '../../kit/controls';
import { type ScreenPlace, usePlace } from './place';

interface LearnScreenProps extends ComponentProps<typeof Screen> {
  place: ScreenPlace;
}

/** A screen that keeps its place, and can be put on a projector. There its lead gives way to the drawings. */
export function LearnScreen({ place, lead, children, ...rest }: LearnScreenProps) {
  const presenter = useViewStore((view) => view.presenter);
  const hasArrived = usePlace(place);
  return (
    <Screen {...rest} lead={!presenter && lead}>
      {hasArrived ? children : <div aria-busy />}
    </Screen>
  );
}
