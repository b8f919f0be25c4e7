import { QUANTITIES, type Case } from '../../../engine';
import { Segmented, Select } from '../controls';
import { names, useText } from '../words';
import { hasQuantity } from './quantities';

const MOST_IN_VIEW = 6;

interface PlaceSelectProps {
  theCase: Case;
  /** A bus's id; absent for the whole system. */
  bus: string | undefined;
  onChange(bus: string | undefined): void;
}

/** Where a bus's fans are in a simulation. The whole system's come after the last bus's. */
export function placeOf({ buses }: Case, bus: string | undefined): number {
  const index = buses.findIndex(({ id }) => id === bus);
  return index < 0 ? buses.length : index;
}

export function PlaceSelect({ theCase, bus, onChange }: PlaceSelectProps) {
  const { place: label, wholeSystem } = useText(names);
  const { buses } = theCase;
  // A mere junction has nothing to chart.
  const places = buses.flatMap(({ id }, value) =>
    QUANTITIES.some((quantity) => hasQuantity(theCase, id, quantity)) ||
    theCase.renewables?.some((farm) => farm.bus === id)
      ? { value, label: id }
      : [],
  );
  if (places.length < 2) return null;
  const choice = {
    label,
    options: [{ value: buses.length, label: wholeSystem }, ...places],
    value: placeOf(theCase, bus),
    onChange: (place: number) => onChange(buses.at(place)?.id),
  };
  const fits = places.length <= MOST_IN_VIEW && places.every((place) => place.label.length <= 12);
  return fits ? <Segmented {...choice} /> : <Select {...choice} hideLabel />;
}
