import { fieldTitle, withFirstSeason } from '../../../editing';
import { SEASONS_PER_YEAR } from '../../../engine/case';
import { useCaseStore } from '../../state/case';
import { Select } from '../../kit/controls';
import { useCaseFormat, useText } from '../../kit/words';
import { applyOrTell } from '../../kit/attempt';
import { CaseField } from './CaseField';
import styles from './Editor.module.css';
import { text } from './text';

/** By name where the stages are months, weeks or days, and else by number. */
export function FirstSeason() {
  const { hints } = useText(text);
  const format = useCaseFormat(useCaseStore((store) => store.current));
  const { period, start } = format.calendar;
  const names = period && format.seasons(SEASONS_PER_YEAR[period]);
  if (!names) {
    return (
      <CaseField
        section="horizon"
        field="firstSeason"
        kind="number"
        integer
        min={1}
        hint={hints.firstSeason}
        write={(theCase, season) => withFirstSeason(theCase, season as number | undefined)}
      />
    );
  }
  return (
    <div className={styles.hinted}>
      <Select
        label={fieldTitle('firstSeason', format.language)}
        options={names.map((label, value) => ({ value, label }))}
        value={start}
        onChange={(season) => applyOrTell((theCase) => withFirstSeason(theCase, season + 1))}
      />
      <p>{hints.firstDate}</p>
    </div>
  );
}
