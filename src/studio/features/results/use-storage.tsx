import { useState } from 'react';
import { mapValues } from '../../../engine/basics';
import { hasRoomToStore, energiesPerFlow, storageRange, type Case } from '../../../engine/case';
import type { Fan, Simulation } from '../../../engine/study';
import { chartedBuses } from '../../kit/analysis/quantities';
import { placeOf } from '../../kit/analysis/use-place';
import { Segmented, Select } from '../../kit/controls';
import { names, useCaseFormat, useText } from '../../kit/words';
import { text } from './text';

/** The whole system, a bus or a hydro. A hydro's other charts are those of its bus. */
export interface Place {
  bus?: string;
  hydro?: string;
}

/** A hydro's storage as a share of its range, or as the energy that it would yield down its river. */
function hydroFan(
  { hydros = [], horizon }: Case,
  { storages }: Simulation,
  id: string,
  inPercent: boolean,
): Fan | undefined {
  const at = hydros.findIndex((one) => one.id === id);
  const fan = storages?.find(({ hydro }) => hydro === id)?.storage;
  if (at < 0 || !fan) return undefined;
  const [least, most] = storageRange(hydros[at]);
  const energy = (energiesPerFlow(hydros)[at] * (horizon.hoursPerStage ?? 1)) / (horizon.volumePerFlow ?? 1);
  const convert = (storage: number) =>
    inPercent ? (100 * (storage - least)) / (most - least || 1) : energy * storage;
  return mapValues(fan, (values) => values.map(convert)) as Fan;
}

/** The place on show, the controls that pick it, and how to read its storage from any case's simulation. */
export function usePlaceAndStorage(theCase: Case) {
  const t = useText(text);
  const { place: label, wholeSystem, quantities } = useText(names);
  const { units } = useCaseFormat(theCase);
  const [chosen, setChosen] = useState('');
  const [measure, setMeasure] = useState<'percent' | 'energy'>('percent');
  const { hydros = [] } = theCase;
  const hydroPlaces = [...hydros.filter(hasRoomToStore), ...hydros.filter((one) => !hasRoomToStore(one))].map(
    (one) => ({
      value: `hydro ${one.id}`,
      label: (hasRoomToStore(one) ? t.reservoir : t.runOfRiver)(one.id),
      place: { hydro: one.id, bus: theCase.buses.length > 1 ? one.bus : undefined },
    }),
  );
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
    fanOf: (of: Case, simulation: Simulation) =>
      hydro === undefined
        ? simulation.storedEnergy?.[placeOf(of, bus)]
        : hydroFan(of, simulation, hydro, inPercent),
  };
  return { bus, hydro, picker, storage };
}
