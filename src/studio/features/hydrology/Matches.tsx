import { Plus } from 'lucide-react';
import { useMemo } from 'react';
import { quote } from '../../../engine/basics';
import { CASE_LIMITS, seriesMax } from '../../../engine/case';
import {
  listSome,
  meanOf,
  present,
  recordByHydro,
  unusedSeries,
  withinYears,
  type InflowRecord,
  type Match,
} from '../../../engine/fit';
import { useCaseStore } from '../../state/case';
import { useRecordStore } from '../../state/record';
import { hrefOf } from '../../state/view';
import { IconButton, Notice, Section, Select, Table } from '../../kit/controls';
import { NumberField } from '../../kit/controls/NumberField';
import { useFormat, useText } from '../../kit/words';
import styles from './Hydrology.module.css';
import { text } from './text';
import { useByStorage } from './use-by-storage';

/** Beside the series, which go by their place in the record. */
const UNMATCHED = -1;
const NO_INFLOW = -2;

interface MatchRowProps {
  record: InflowRecord;
  match: Match;
  maxTurbine: number;
  /** A series that no hydro takes yet. */
  spare?: string;
}

function SeriesChoice({ record, match, spare }: MatchRowProps) {
  const t = useText(text);
  const setMatch = useRecordStore((state) => state.setMatch);
  const { hydro, series, plus = [], factor } = match;
  const names = record.series.map(({ name }) => name);
  const options = names.map((label, value) => ({ value, label }));
  const choose = (first: Match['series'], others: (string | undefined)[]) => {
    const added = others.filter((name) => name !== undefined);
    setMatch({ hydro, series: first, ...(first && added.length > 0 && { plus: added }), factor });
  };
  return (
    <div className={styles.series}>
      <Select
        hideLabel
        label={t.seriesOf(hydro)}
        options={[
          ...(series === undefined ? [{ value: UNMATCHED, label: t.chooseSeries, disabled: true }] : []),
          ...options,
          { value: NO_INFLOW, label: t.noInflow },
        ]}
        value={series === undefined ? UNMATCHED : series === null ? NO_INFLOW : names.indexOf(series)}
        onChange={(value) => choose(names[value] ?? null, plus)}
      />
      {plus.map((name, at) => (
        <Select
          key={at}
          hideLabel
          label={t.addedTo(hydro)}
          options={[
            ...options.map(({ value, label }) => ({ value, label: `+ ${label}` })),
            { value: NO_INFLOW, label: t.remove },
          ]}
          value={names.indexOf(name)}
          onChange={(value) => choose(series, plus.with(at, names[value]))}
        />
      ))}
      {series && spare && (
        <IconButton icon={Plus} label={t.addTo(hydro)} onClick={() => choose(series, [...plus, spare])} />
      )}
    </div>
  );
}

function MatchRow(props: MatchRowProps) {
  const t = useText(text);
  const format = useFormat();
  const setMatch = useRecordStore((state) => state.setMatch);
  const { record, match, maxTurbine } = props;
  const { hydro, series, factor } = match;
  const mean = useMemo(
    () => meanOf(present(recordByHydro(record, [match]).series[0].values)),
    [record, match],
  );
  return (
    <tr>
      <th scope="row">{hydro}</th>
      <td data-text>
        <SeriesChoice {...props} />
      </td>
      <td className={styles.factor}>
        <NumberField
          hideLabel
          label={t.factorOf(hydro)}
          keepAs={`factor ${hydro}`}
          value={factor}
          min={0}
          max={CASE_LIMITS.magnitude}
          disabled={!series}
          onCommit={(value) => setMatch({ ...match, factor: value })}
        />
      </td>
      <td>{format.number(series ? mean : NaN)}</td>
      <td>{format.number(maxTurbine)}</td>
    </tr>
  );
}

export function Matches({ record: whole, matches }: { record: InflowRecord; matches: Match[] }) {
  const t = useText(text);
  const { language } = useFormat();
  const years = useRecordStore((state) => state.years);
  const record = useMemo(() => withinYears(whole, years), [whole, years]);
  const inOrder = useByStorage(matches, ({ hydro }) => hydro);
  const hydros = useCaseStore(({ current }) => current.hydros) ?? [];
  if (hydros.length === 0) {
    return (
      <Section title={t.reservoirs}>
        <Notice action={<a href={hrefOf('edit/reservoirs')}>{t.addReservoir}</a>}>{t.noReservoirs}</Notice>
      </Section>
    );
  }
  const list = (names: string[]) =>
    listSome(names.map((name) => ({ en: quote(name), pt: quote(name) })))[language];
  const open = inOrder.filter(({ series }) => series === undefined).map(({ hydro }) => hydro);
  const unused = unusedSeries(record, matches);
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
            {inOrder.map((match) => (
              <MatchRow
                key={match.hydro}
                record={record}
                match={match}
                maxTurbine={seriesMax(hydros[matches.indexOf(match)].maxTurbine)}
                spare={unused.at(0)}
              />
            ))}
          </tbody>
        </Table>
      </div>
      {unused.length > 0 && <p className={styles.aside}>{t.unused(list(unused))}</p>}
      {(open.length > 0 || matches.every(({ series }) => series === null)) && (
        <Notice>{t.matchFirst(list(open))}</Notice>
      )}
    </Section>
  );
}
