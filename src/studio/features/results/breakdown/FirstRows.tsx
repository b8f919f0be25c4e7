import { type ReactNode, useState } from 'react';
import { Figures } from '../../../kit/analysis/Figures';
import { Button, Row, Stack } from '../../../kit/controls';
import { useText } from '../../../kit/words';
import { text } from './text';

const FIRST_ROWS = 10;

/** A table that shows its first rows, and the rest when asked. */
export function FirstRows({
  label,
  headings,
  rows,
}: {
  label: string;
  headings: string[];
  rows: ReactNode[];
}) {
  const t = useText(text);
  const [showsAll, setShowsAll] = useState(false);
  return (
    <Stack>
      <Figures label={label} headings={headings}>
        {showsAll ? rows : rows.slice(0, FIRST_ROWS)}
      </Figures>
      {rows.length > FIRST_ROWS && (
        <Row>
          <Button size="small" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
            {showsAll ? t.showFirst(FIRST_ROWS) : t.showAll(rows.length)}
          </Button>
        </Row>
      )}
    </Stack>
  );
}
