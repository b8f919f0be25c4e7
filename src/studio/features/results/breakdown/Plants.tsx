import { rankByPrice, type PlantResult, type PriceExposure } from '../../../../engine/study';
import { AmountChart } from '../../../kit/charts';
import { Columns } from '../../../kit/controls';
import { type CaseFormat, useCaseFormat, useText } from '../../../kit/words';
import { energyScale, fuelsOf, withUnit, type PartProps } from './figures';
import { FirstRows } from './FirstRows';
import { text } from './text';

const MOST_RANKED = 8;

type Named = PlantResult & { label: string; detail?: string };

function PlantTable(props: { label: string; heading: string; items: Named[]; format: CaseFormat }) {
  const { label, heading, items, format } = props;
  const t = useText(text);
  const energy = energyScale(Math.max(0, ...items.map((item) => item.energy)), format);
  const sorted = items.toSorted((a, b) => b.cost - a.cost);
  const headings = [
    heading,
    withUnit(t.energy, energy.unit),
    t.capacityFactor,
    withUnit(t.cost, format.units.money),
  ];
  const rows = sorted.map((item, row) => (
    <tr key={row}>
      <th scope="row">
        {item.label} {item.detail && <small>{item.detail}</small>}
      </th>
      <td>{energy.write(item.energy)}</td>
      <td>{format.percent(item.capacityFactor, 0)}</td>
      <td>{format.amount(item.cost)}</td>
    </tr>
  ));
  return <FirstRows {...{ label, headings, rows }} />;
}

/** Each fuel's and each plant's work, and what a dearer one would cost. */
export function Plants({ theCase, breakdown }: PartProps) {
  const t = useText(text);
  const format = useCaseFormat(theCase);
  const fuels = fuelsOf(theCase, breakdown, format.language);
  const ranks = rankByPrice(theCase, breakdown);
  const fuelOfPlant = new Map(
    fuels.flatMap((fuel) => fuel.plants.map((at) => [theCase.thermals[at].id, fuel])),
  );
  const plants = theCase.thermals.map(({ id, bus, fuel }, at) => ({
    ...breakdown.plants[at],
    label: id,
    detail: [fuel && fuelOfPlant.get(id)?.label, theCase.buses.length > 1 && bus].filter(Boolean).join(', '),
  }));

  const ranking = (heading: string, ranked: PriceExposure[], labelOf = (name: string) => name) => ({
    headings: [heading, t.wouldCost] as [string, string],
    note: [t.rankNote, breakdown.costs.mustRun > 0 && t.paleNote].filter(Boolean).join(' '),
    rows: ranked.slice(0, MOST_RANKED).map(({ name, cost, mustRunCost }) => ({
      label: labelOf(name),
      color: 'var(--accent)',
      value: cost,
      paleUpTo: mustRunCost,
      text: format.money(cost),
    })),
  });
  const plantLabel = (id: string) => {
    const fuel = fuelOfPlant.get(id);
    return fuel?.group.by === 'fuel' ? `${id} (${fuel.label})` : id;
  };
  const fuelLabel = (name: string) => fuels.find(({ group }) => group.name === name)?.label ?? name;

  return (
    <>
      {fuels.length < plants.length && (
        <Columns min={20}>
          <AmountChart title={t.fuelRank} {...ranking(t.fuel, ranks.fuels, fuelLabel)} />
          <PlantTable label={t.fuelTable} heading={t.fuel} items={fuels} format={format} />
        </Columns>
      )}
      <Columns min={20}>
        <AmountChart title={t.plantRank} {...ranking(t.plant, ranks.plants, plantLabel)} />
        <PlantTable label={t.plantTable} heading={t.plant} items={plants} format={format} />
      </Columns>
    </>
  );
}
