import { Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { openingsOf } from '../../../../engine/case';
import { Button, Select } from '../../../kit/controls';
import { useText } from '../../../kit/words';
import { applyOrTell } from '../../../kit/attempt';
import styles from '../Editor.module.css';
import { seasonNames } from '../season-names';
import { Grid } from '../sheet/Grid';
import { type InflowContext, openingsSheet, withOpenings } from './inflow-sheets';
import { text } from './text';

/** The openings of one season at a time: inflows, or the noise of a PAR model. */
export function Openings({ context }: { context: InflowContext }) {
  const t = useText(text);
  const { inflows, format } = context;
  const [picked, setPicked] = useState(0);
  const [chosen, setChosen] = useState<ReadonlySet<string>>(new Set());
  const season = Math.min(picked, inflows.seasons.length - 1);
  const sheet = openingsSheet(context, season);
  const openings = openingsOf(inflows, season);
  const kept = openings.filter((_, row) => !chosen.has(sheet.rowNames[row]));

  function setOpenings(next: object[]) {
    applyOrTell((theCase) => withOpenings(theCase, inflows, season, next));
    setChosen(new Set());
  }

  return (
    <div className={styles.table}>
      <div className={styles.toolbar}>
        {inflows.seasons.length > 1 && (
          <Select
            label={t.season}
            hideLabel
            options={seasonNames(inflows.seasons.length, format).map((label, value) => ({ label, value }))}
            value={season}
            onChange={setPicked}
          />
        )}
        <Button icon={Plus} onClick={() => setOpenings([...openings, ...openings.slice(-1)])}>
          {t.addOpening}
        </Button>
        {kept.length < openings.length && (
          <Button
            icon={Trash2}
            variant="danger"
            disabled={kept.length === 0}
            onClick={() => setOpenings(kept)}
          >
            {t.deleteOpenings}
          </Button>
        )}
      </div>
      <Grid sheet={sheet} selection={{ chosen, onChange: setChosen }} />
    </div>
  );
}
