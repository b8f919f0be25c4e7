import { type LegendEntry, Swatch } from './Legend';

interface ReadoutProps {
  heading: string;
  columns?: string[];
  rows: { series: LegendEntry; cells: string[] }[];
}

/** The numbers in a tooltip. */
export function Readout({ heading, columns, rows }: ReadoutProps) {
  return (
    <table>
      <thead>
        <tr>
          <th colSpan={columns ? 1 : 2}>{heading}</th>
          {columns?.map((column) => (
            <td key={column}>{column}</td>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ series, cells }, row) => (
          <tr key={row}>
            <th>
              <Swatch look={series} /> {series.label}
            </th>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
