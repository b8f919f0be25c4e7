import { Download, Table2 } from 'lucide-react';
import { type ReactNode, use, useId, useRef, useState } from 'react';
import { Button, download, fileNameOf, IconButton, Popover, Row, Table, Term, toast } from '../controls';
import { type TermName, useLanguage, useText } from '../words';
import styles from './Chart.module.css';
import { figureToSvg, svgToPng } from './export-image';
import { Legend, type LegendEntry } from './Legend';
import { ChartSubject, describeSubject } from './subject';
import { text } from './text';

/** A chart's numbers, ready to show. The first cell of a row is its heading. */
export interface ChartTable {
  columns: string[];
  rows: string[][];
}

export interface FrameProps {
  title: string;
  /** The word of the glossary that explains the title. */
  term?: TermName;
  /** What the numbers are in, shown after the title. */
  unit?: string;
  /** A line under the chart. */
  note?: ReactNode;
}

interface ChartFrameProps extends FrameProps {
  legend?: readonly LegendEntry[];
  /** What the page says beside the chart, and a saved image must say for itself. */
  imageNote?: string;
  /** One more button, before the table's. */
  tools?: ReactNode;
  /** Called only while the table is open. */
  table(): ChartTable;
  /** Any SVG. It is saved as an image together with the title, the legend, the note and its subject. */
  children: ReactNode;
}

function DataTable({ label, table: { columns, rows } }: { label: string; table: ChartTable }) {
  return (
    <Table label={label} maxHeight={18}>
      <thead>
        <tr>
          {columns.map((column, index) => (
            <th key={index} scope="col">
              {column}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([heading, ...cells], row) => (
          <tr key={row}>
            <th scope="row">{heading}</th>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

export function ChartFrame({
  title,
  term,
  unit,
  note,
  imageNote,
  legend = [],
  tools,
  table,
  children,
}: ChartFrameProps) {
  const t = useText(text);
  const language = useLanguage();
  const subject = use(ChartSubject);
  const id = useId();
  const picture = useRef<HTMLDivElement>(null);
  const [tableOpen, setTableOpen] = useState(false);

  async function save(type: 'svg' | 'png') {
    try {
      const footer = Object.assign(document.createElement('p'), {
        className: styles.note,
        textContent: [imageNote, describeSubject(subject, legend, language)].filter(Boolean).join(' '),
      });
      const svg = await figureToSvg(picture.current as HTMLElement, title, footer);
      if (type === 'svg') download(fileNameOf(title, type), svg, 'image/svg+xml');
      else download(fileNameOf(title, type), await svgToPng(svg), 'image/png');
    } catch {
      toast(t.saveFailed, { tone: 'error' });
    }
  }

  return (
    <figure className={styles.frame} aria-labelledby={id}>
      <div ref={picture} className={styles.picture}>
        <p className={styles.title} data-more-tools={Boolean(tools)}>
          <strong id={id}>{term ? <Term name={term}>{title}</Term> : title}</strong>{' '}
          {unit && <span>{unit}</span>}
        </p>
        {legend.length > 0 && <Legend entries={legend} />}
        {children}
        {note && <p className={styles.note}>{note}</p>}
      </div>
      <div className={styles.tools}>
        {tools}
        <IconButton
          icon={Table2}
          size="small"
          label={t.table(title)}
          aria-pressed={tableOpen}
          onClick={() => setTableOpen(!tableOpen)}
        />
        <Popover
          label={t.save(title)}
          align="end"
          trigger={<IconButton icon={Download} size="small" label={t.save(title)} />}
        >
          <Row>
            <Button onClick={() => save('svg')}>SVG</Button>
            <Button onClick={() => save('png')}>PNG</Button>
          </Row>
        </Popover>
      </div>
      {tableOpen && <DataTable label={t.table(title)} table={table()} />}
    </figure>
  );
}
