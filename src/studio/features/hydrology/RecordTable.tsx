import { useState } from 'react';
import { MONTH_NAMES, MONTHS, yearCount, type InflowRecord } from '../../../engine/fit';
import { Row, Select, Stack, Table } from '../../kit/controls';
import { useFormat, useText } from '../../kit/words';
import { text } from './text';

const MOST_YEARS = 200;

/** One series as it was read, for checking against the file. */
export function RecordTable({ record }: { record: InflowRecord }) {
  const t = useText(text);
  const format = useFormat();
  const [chosen, setChosen] = useState<string>();
  const { name, values } = record.series.find((series) => series.name === chosen) ?? record.series[0];
  const years = [...Array(yearCount(record)).keys()].slice(-MOST_YEARS);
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
            {MONTH_NAMES.en.map((key, month) => (
              <th key={key} scope="col">
                {format.month(month)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {years.map((year) => (
            <tr key={year}>
              <th scope="row">{record.firstYear + year}</th>
              {values.slice(year * MONTHS, (year + 1) * MONTHS).map((value, month) => (
                <td key={month}>{value === null ? t.missing : format.number(value)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
      {years.length < yearCount(record) && <p>{t.lastYearsShown(MOST_YEARS)}</p>}
    </Stack>
  );
}
