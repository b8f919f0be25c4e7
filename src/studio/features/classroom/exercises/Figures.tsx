import { Table } from '../../../kit/controls';

export type Column = [heading: string, cells: string[]];

/** A table given by its columns. The first one names the rows. */
export function Figures({ label, columns }: { label: string; columns: Column[] }) {
  const [[, names], ...others] = columns;
  return (
    <Table label={label}>
      <thead>
        <tr>
          {columns.map(([heading], index) => (
            <th key={index} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {names.map((name, row) => (
          <tr key={row}>
            <th scope="row">{name}</th>
            {others.map(([, cells], index) => (
              <td key={index}>{cells[row]}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
