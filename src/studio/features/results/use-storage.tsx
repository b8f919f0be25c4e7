import { useState } from 'react';
import { hasRoomToStore, hydrosByStorage, type Case } from '../../../engine/case';
import type { SeriesName } from '../../../engine/study';
import { chartedBuses } from '../../kit/analysis/quantities';
import { Segmented, Select } from '../../kit/controls';
import { names, useCaseFormat, useText } from '../../kit/words';
import { text } from './text';

/** The whole system, a bus or a hydro. A hydro's other charts are those of its bus. */
export interface Place {
  bus?: string;
  hydro?: string;
}

/** The place on show, the controls that pick it, and the name of its storage's fan. */
export function usePlaceAndStorage(theCase: Case) {
  const t = useText(text);
  const { place: label, wholeSystem, quantities } = useText(names);
  const { units } = useCaseFormat(theCase);
  const [chosen, setChosen] = useState('');
  const [measure, setMeasure] = useState<'percent' | 'energy'>('percent');
  const { hydros = [] } = theCase;
  const hydroPlaces = hydrosByStorage(theCase).map((one) => ({
    value: `hydro ${one.id}`,
    label: (hasRoomToStore(one) ? t.reservoir : t.runOfRiver)(one.id),
    place: { hydro: one.id, bus: theCase.buses.length > 1 ? one.bus : undefined },
  }));
  const options = [
    { value: '', label: wholeSystem, place: {} as Place },
    ...chartedBuses(theCase).map((bus) => ({ value: `bus ${bus}`, label: bus, place: { bus } as Place })),
    ...hydroPlaces,
  ];
  const { value, place } = options.find((option) => option.value === chosen) ?? options[0];
  const { bus, hydro } = place;
  const inPercent = hydro !== undefined && measure === 'percent';

  const picker = options.length > 1 && (
    <>
      <Select label={label} hideLabel options={options} value={value} onChange={setChosen} />
      {hydros.some((one) => one.id === hydro && hasRoomToStore(one)) && (
        <Segmented
          label={quantities.storage}
          options={(['percent', 'energy'] as const).map((one) => ({ value: one, label: t.measures[one] }))}
          value={measure}
          onChange={setMeasure}
        />
      )}
    </>
  );
  const storage = {
    title: [inPercent ? quantities.storage : t.storedEnergy, hydro ?? bus].filter(Boolean).join(', '),
    unit: inPercent ? t.measures.percent : units.energy,
    name: (hydro === undefined
      ? { quantity: 'storedEnergy', bus }
      : { quantity: inPercent ? 'percentFull' : 'storedEnergy', hydro }) as SeriesName,
  };
  return { bus, hydro, picker, storage };
}
