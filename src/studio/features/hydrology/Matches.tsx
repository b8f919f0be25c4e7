import { CASE_LIMITS, seriesMax } from '../../../engine/case';
import { meanOf, present, type InflowRecord, type Match } from '../../../engine/fit';
import { useCaseStore } from '../../state/case';
import { useRecordStore } from '../../state/record';
import { hrefOf } from '../../state/view';
import { Notice, Section, Select, Table } from '../../kit/controls';
import { NumberField } from '../../kit/controls/NumberField';
import { useFormat, useText } from '../../kit/words';
import styles from './Hydrology.module.css';
import { text } from './text';

/** Beside the series, which go by their place in the record. */
const UNMATCHED = -1;
const NO_INFLOW = -2;

function MatchRow({ record, match, maxTurbine }: { record: InflowRecord; match: Match; maxTurbine: number }) {
  const t = useText(text);
  const format = useFormat();
  const setMatch = useRecordStore((state) => state.setMatch);
  const { hydro, series, factor } = match;
  const place = series === null ? NO_INFLOW : record.series.findIndex(({ name }) => name === series);
  const options = [
    ...(place === UNMATCHED ? [{ value: UNMATCHED, label: t.chooseSeries, disabled: true }] : []),
    ...record.series.map(({ name }, value) => ({ value, label: name })),
    { value: NO_INFLOW, label: t.noInflow },
  ];
  return (
    <tr>
      <th scope="row">{hydro}</th>
      <td data-text>
        <Select
          hideLabel
          label={t.seriesOf(hydro)}
          options={options}
          value={place}
          onChange={(value) => setMatch({ ...match, series: record.series[value]?.name ?? null })}
        />
      </td>
      <td className={styles.factor}>
        <NumberField
          hideLabel
          label={t.factorOf(hydro)}
          keepAs={`factor ${hydro}`}
          value={factor}
          min={0}
          max={CASE_LIMITS.magnitude}
          disabled={place < 0}
          onCommit={(value) => setMatch({ ...match, factor: value })}
        />
      </td>
      <td>{format.number(place < 0 ? NaN : factor * meanOf(present(record.series[place].values)))}</td>
      <td>{format.number(maxTurbine)}</td>
    </tr>
  );
}

export function Matches({ record, matches }: { record: InflowRecord; matches: Match[] }) {
  const t = useText(text);
  const hydros = useCaseStore(({ current }) => current.hydros) ?? [];
  if (hydros.length === 0) {
    return (
      <Section title={t.reservoirs}>
        <Notice action={<a href={hrefOf('edit/reservoirs')}>{t.addReservoir}</a>}>{t.noReservoirs}</Notice>
      </Section>
    );
  }
  const open = matches.filter(({ series }) => series === undefined).length;
  return (
    <Section title={t.reservoirs} lead={t.reservoirsLead}>
      <div className={styles.matches}>
        <Table label={t.reservoirs} maxHeight={26}>
          <thead>
            <tr>
              <th scope="col">{t.reservoir}</th>
              <th scope="col" data-text>
                {t.series}
              </th>
              <th scope="col" data-text>
                {t.factor}
              </th>
              <th scope="col">{t.meanInflow}</th>
              <th scope="col">{t.turbineLimit}</th>
            </tr>
          </thead>
          <tbody>
            {matches.map((match, index) => (
              <MatchRow
                key={match.hydro}
                record={record}
                match={match}
                maxTurbine={seriesMax(hydros[index].maxTurbine)}
              />
            ))}
          </tbody>
        </Table>
      </div>
      {(open > 0 || matches.every(({ series }) => series === null)) && <Notice>{t.matchFirst(open)}</Notice>}
    </Section>
  );
}
