import { type Times, totalOf } from '../../analysis/methods';
import { useText } from '../i18n';
import type { Format } from '../i18n/format';
import { text } from './text';

export const writeRatio = (times: Times, hd: Times, format: Format) =>
  `${format.fixed(totalOf(times) / totalOf(hd), 1)}×`;

export function Headings({ names }: { names: string[] }) {
  return names.map((name) => (
    <th key={name} scope="col">
      {name}
    </th>
  ));
}

export function TimeHeadings() {
  const t = useText(text);
  return <Headings names={[t.training, t.simulation, t.total, t.relative]} />;
}

interface TimeCellsProps {
  times: Times;
  hd: Times;
  format: Format;
  write(seconds: number): string;
}

export function TimeCells({ times, hd, format, write }: TimeCellsProps) {
  return (
    <>
      <td>{write(times.training)}</td>
      <td>{write(times.simulation)}</td>
      <td>{write(totalOf(times))}</td>
      <td>
        <strong>{writeRatio(times, hd, format)}</strong>
      </td>
    </>
  );
}
