import { useState } from 'react';
import type { Case } from '../../../engine/case';
import { Segmented, Select } from '../controls';
import { names, useText } from '../words';
import { chartedBuses } from './quantities';

const MOST_IN_VIEW = 6;

/** Where a bus's fans are in a simulation. The whole system's come after the last bus's. */
export function placeOf({ buses }: Case, bus: string | undefined): number {
  const index = buses.findIndex(({ id }) => id === bus);
  return index < 0 ? buses.length : index;
}

/** The bus on show and the control that picks it. With no `bus`, or once it is off the list, the whole system shows. */
export function usePlace(theCase: Case) {
  const { place: label, wholeSystem } = useText(names);
  const [chosen, setChosen] = useState<string>();
  const offered = chartedBuses(theCase);
  const bus = offered.find((id) => id === chosen);
  const place = placeOf(theCase, bus);
  const choice = {
    label,
    options: [undefined, ...offered].map((id) => ({ value: placeOf(theCase, id), label: id ?? wholeSystem })),
    value: place,
    onChange: (picked: number) => setChosen(theCase.buses.at(picked)?.id),
  };
  const fits = offered.length <= MOST_IN_VIEW && offered.every(({ length }) => length <= 12);
  const picker = fits ? <Segmented {...choice} /> : <Select {...choice} hideLabel />;
  return { bus, place, picker: offered.length > 0 && picker };
}
