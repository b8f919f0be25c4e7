import { useState } from 'react';
import { recordPeriod, seasonName, seasonsOf, yearCount, type InflowRecord } from '../../../engine/fit';
import { Row, Select, Stack, Table } from '../../kit/controls';
import { useFormat, useText } from '../../kit/words';
import { text } from './text';

const MOST_CELLS = 4000;

/** One series as it was read, for checking against the file. */
export function RecordTable({ record }: { record: InflowRecord }) {
  const t = useText(text);
  const format = useFormat();
  const [chosen, setChosen] = useState<string>();
  const { name, values } = record.series.find((series) => series.name === chosen) ?? record.series[0];
  const seasons = seasonsOf(record);
  const years = [...Array(yearCount(record)).keys()].slice(-Math.floor(MOST_CELLS / seasons.length));
  const options = record.series.map((series) => ({ value: series.name, label: series.name }));

  return (
    <Stack>
      <Row>
        <Select label={t.series} options={options} value={name} onChange={setChosen} />
      </Row>
      <Table label={name} maxHeight={20}>
        <thead>
          <tr>
            <th scope="col">{t.year}</th>
            {seasons.map((season) => (
              <th key={season} scope="col">
                {seasonName(recordPeriod(record), season, 'short')[format.language]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {years.map((year) => (
            <tr key={year}>
              <th scope="row">{record.firstYear + year}</th>
              {values.slice(year * seasons.length, (year + 1) * seasons.length).map((value, season) => (
                <td key={season}>{value === null ? t.missing : format.number(value)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
      {years.length < yearCount(record) && <p>{t.lastYearsShown(years.length)}</p>}
    </Stack>
  );
}
