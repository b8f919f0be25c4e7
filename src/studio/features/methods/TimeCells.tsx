import { type Times, totalOf } from './method-summary';
import type { Format } from '../../kit/words/format';
import { text } from './text';

export const writeRatio = (times: Times, hd: Times, format: Format) =>
  `${format.fixed(totalOf(times) / totalOf(hd), 1)}×`;

export function timeHeadings({ language }: Format): string[] {
  const { training, simulation, total, relative } = text[language];
  return [training, simulation, total, relative];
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
