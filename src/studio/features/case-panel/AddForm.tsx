import { produce } from 'immer';
import { useState } from 'react';
import { addRule, fieldTitle, nextId, plantLike, retiredIds, setItems, type Field } from '../../../editing';
import { quote, refuse } from '../../../engine/basics';
import { hasEmissions, itemsOf, type Case, type Item } from '../../../engine/case';
import { spellNumber } from '../../../files/number';
import { useCaseStore } from '../../state/case';
import { Segmented, Select, Switch } from '../../kit/controls';
import { fuelName, useCaseFormat, useText } from '../../kit/words';
import { EditForm, Entry, readEntry } from './EditForm';
import { text } from './forms-text';

type Kind = 'thermals' | 'renewables' | 'lines';

/** A thermal plant, a wind farm or a line, with its date of entry, as one edit. */
export function AddForm({ isLine, onClose }: { isLine?: boolean; onClose(): void }) {
  const t = useText(text).add;
  const { current, original, deleted } = useCaseStore();
  const format = useCaseFormat(current);
  const { language, units } = format;
  const buses = current.buses.map(({ id }) => id);
  const fuels = [...new Set(current.thermals.flatMap(({ fuel }) => fuel || []))];

  const [kind, setKind] = useState<Kind>(isLine ? 'lines' : 'thermals');
  const [[bus, otherBus], setBuses] = useState([buses[0], buses[1]]);
  const [fuel, setFuel] = useState('');
  const [entry, setEntry] = useState(1);
  const [typed, setTyped] = useState<Partial<Record<Field, string>>>({});
  const [chosenSlow, setSlow] = useState<boolean>();

  // Until they are typed over, a plant's figures are those of its fuel.
  const like = plantLike(current, fuel);
  const isSlow = chosenSlow ?? like.firstStage;
  const retired = retiredIds(kind, original, deleted);
  const fieldUnits: typeof typed = {
    capacity: units.power,
    cost: units.price,
    emissions: `t/${units.energy}`,
  };
  const spell = (value?: number) => (value === undefined ? '' : spellNumber(value, language));
  const entries = {
    id: nextId(current, kind, retired),
    cost: spell(like.cost),
    emissions: spell(like.emissions),
    ...typed,
  };
  const textOf = (field: Field) => (entries as typeof typed)[field]?.trim() ?? '';
  const labelOf = (field: Field) =>
    field === 'capacity' && kind === 'renewables' ? t.meanOutput : fieldTitle(field, language);
  const number = (field: Field) => readEntry(labelOf(field), textOf(field), language, fieldUnits[field]);
  const optional = (field: Field) => (textOf(field) === '' ? {} : { [field]: number(field) });

  function build(id: string): Item<Kind> {
    const capacity = number('capacity');
    if (kind === 'lines') return { id, from: bus, to: otherBus, capacity, ...optional('reactance') };
    if (kind === 'renewables') return { id, bus, available: capacity };
    const plant = { id, bus, ...(fuel && { fuel }), cost: number('cost'), max: capacity };
    return { ...plant, ...(isSlow && { firstStage: true, ...like.notice }), ...optional('emissions') };
  }

  function change(theCase: Case): Case {
    const id = textOf('id');
    // Under a deleted item's name, it would pass for an edit of that one.
    if (retired.includes(id) && !itemsOf(theCase, kind).some((item) => item.id === id))
      refuse({ en: text.en.add.retired(quote(id)), pt: text.pt.add.retired(quote(id)) });
    const item = build(id);
    if (entry > 1) addRule(item, { is: 'outage', from: 1, to: entry - 1 });
    return produce(theCase, (draft) => setItems(draft, kind, [...itemsOf(draft, kind), item]));
  }

  const input = (field: Field, placeholder?: string) => (
    <Entry
      unit={fieldUnits[field]}
      placeholder={placeholder}
      label={labelOf(field)}
      isText={field === 'id'}
      value={(entries as typeof typed)[field] ?? ''}
      onChange={(entered) => setTyped({ ...typed, [field]: entered })}
    />
  );
  const busSelect = (field: Field, value: string, onChange: (id: string) => void) => (
    <Select
      label={labelOf(field)}
      options={buses.map((id) => ({ value: id, label: id }))}
      {...{ value, onChange }}
    />
  );
  const stages = Array.from({ length: current.horizon.stages }, (_, stage) => ({
    value: stage + 1,
    label: stage === 0 ? t.atOnce : format.stage(stage),
  }));
  const hasReactances = current.lines?.some(({ reactance }) => reactance);

  return (
    <EditForm title={isLine ? t.line : t.plant} submit={t.submit} change={change} onClose={onClose}>
      {!isLine && (
        <Segmented
          label={t.kind}
          options={(['thermals', 'renewables'] as const).map((value) => ({ value, label: t.kinds[value] }))}
          value={kind as 'thermals'}
          onChange={setKind}
        />
      )}
      {buses.length > 1 &&
        busSelect(isLine ? 'from' : 'bus', bus, (id) => setBuses([id, id === otherBus ? bus : otherBus]))}
      {isLine && busSelect('to', otherBus, (id) => setBuses([id === bus ? otherBus : bus, id]))}
      {input('capacity')}
      {isLine && hasReactances && input('reactance', t.noReactance)}
      {kind === 'thermals' && fuels.length > 0 && (
        <Select
          label={labelOf('fuel')}
          options={[
            { value: '', label: t.noFuel },
            ...fuels.map((value) => ({ value, label: fuelName(value, language) })),
          ]}
          value={fuel}
          onChange={setFuel}
        />
      )}
      {kind === 'thermals' && input('cost')}
      {kind === 'thermals' && hasEmissions(current) && input('emissions', '0')}
      {stages.length > 1 && <Select label={t.inService} options={stages} value={entry} onChange={setEntry} />}
      {input('id')}
      {kind === 'thermals' && <Switch label={t.slow} checked={isSlow} onChange={setSlow} />}
      {(!isLine || hasReactances) && <p>{t.notes[kind]}</p>}
    </EditForm>
  );
}
