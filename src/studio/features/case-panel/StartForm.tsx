import { useState } from 'react';
import { fieldTitle, recentInflows, startingShare, withStart } from '../../../editing';
import { tidy } from '../../../engine/basics';
import {
  hasRoomToStore,
  hydrosByStorage,
  isDated,
  SEASONS_PER_YEAR,
  seriesIn,
  type Case,
} from '../../../engine/case';
import { spellNumber } from '../../../files/number';
import { useCaseStore } from '../../state/case';
import { Select } from '../../kit/controls';
import { useCaseFormat, useText } from '../../kit/words';
import { EditForm, Entry, readEntry } from './EditForm';
import styles from './EditForm.module.css';
import { text } from './forms-text';

type Subject = 'full' | 'inflow';
const SUBJECTS: Subject[] = ['full', 'inflow'];

/** Where the study starts from: the season, how full each reservoir is, and how wet it has lately been. */
export function StartForm({ onClose }: { onClose(): void }) {
  const t = useText(text).start;
  const current = useCaseStore((store) => store.current);
  const format = useCaseFormat(current);
  const { language, calendar } = format;
  const { horizon } = current;
  const hydros = hydrosByStorage(current);
  const reservoirs = hydros.filter(hasRoomToStore);
  const shares = {
    full: new Map(reservoirs.map((hydro) => [hydro.id, startingShare(hydro, horizon)])),
    inflow: recentInflows(current),
  };
  const subjects = SUBJECTS.filter((subject) => shares[subject].size > 0);
  const count = calendar.period ? SEASONS_PER_YEAR[calendar.period] : (current.inflows?.seasons.length ?? 1);
  const firstSeason = ((horizon.firstSeason ?? 1) - 1) % count;

  const [season, setSeason] = useState(firstSeason);
  const [year, setYear] = useState(String(horizon.firstYear ?? ''));
  // Only what is typed changes, so that a share shown rounded is not written back.
  const [typed, setTyped] = useState({ full: new Map<string, string>(), inflow: new Map<string, string>() });
  const shown = (subject: Subject, id: string) =>
    typed[subject].get(id) ??
    spellNumber(Number((100 * (shares[subject].get(id) ?? 0)).toFixed(1)), language);

  function entry(subject: Subject, name: string, ids: string[]) {
    const [first, ...others] = new Set(ids.map((id) => shown(subject, id)));
    const type = (entered: string) =>
      setTyped({
        ...typed,
        [subject]: new Map([...typed[subject], ...ids.map((id) => [id, entered] as const)]),
      });
    return (
      <td key={subject}>
        {ids.length > 0 && (
          <input
            aria-label={`${t[subject]}, ${name}`}
            inputMode="decimal"
            autoComplete="off"
            value={others.length > 0 ? '' : first}
            placeholder={others.length > 0 ? t.mixed : undefined}
            onFocus={({ target }) => target.select()}
            onChange={({ target }) => type(target.value)}
          />
        )}
      </td>
    );
  }

  function change(theCase: Case): Case {
    const read = (subject: Subject) => {
      const entered = [...typed[subject]].filter(([, entry]) => entry.trim() !== '');
      const share = (id: string, entry: string) =>
        tidy(readEntry(`${t[subject]}, ${id}`, entry, language, '%') / 100);
      return entered.length > 0
        ? Object.fromEntries(entered.map(([id, entry]) => [id, share(id, entry)]))
        : undefined;
    };
    const { firstYear, ...undated } = theCase.horizon;
    return withStart(year.trim() ? theCase : { ...theCase, horizon: undated }, {
      season: season === firstSeason ? undefined : season + 1,
      year: year.trim() ? readEntry(fieldTitle('firstYear', language), year, language) : undefined,
      full: read('full'),
      inflow: read('inflow'),
    });
  }

  const names = format.seasons(count);
  const isListed = (subject: Subject, id: string) => shares[subject].has(id);
  // Run-of-river plants may be many, so their inflows are set with all the others.
  const rows = reservoirs.length > 0 ? reservoirs : hydros;
  return (
    <EditForm title={t.title} submit={t.apply} change={change} onClose={onClose}>
      {count > 1 && (
        <Select
          label={t.seasons[calendar.period ?? 'season']}
          options={Array.from({ length: count }, (_, value) => ({
            value,
            label: names?.[value] ?? String(value + 1),
          }))}
          value={season}
          onChange={setSeason}
        />
      )}
      {calendar.period && <Entry label={t.year} placeholder={t.noYear} value={year} onChange={setYear} />}
      {subjects.length > 0 && (
        <table className={styles.shares}>
          <thead>
            <tr>
              <th scope="col">{t.reservoir}</th>
              {subjects.map((subject) => (
                <th key={subject} scope="col">
                  {t[subject]}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {subjects.some((subject) => shares[subject].size > 1) && (
              <tr data-all>
                <th scope="row">{t.all}</th>
                {subjects.map((subject) => entry(subject, t.all, [...shares[subject].keys()]))}
              </tr>
            )}
            {rows.map(({ id }) => (
              <tr key={id}>
                <th scope="row">{id}</th>
                {subjects.map((subject) => entry(subject, id, isListed(subject, id) ? [id] : []))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {hydros.length > 0 && <p>{shares.inflow.size > 0 ? t.normal : t.noMemory}</p>}
      {season !== firstSeason &&
        calendar.period &&
        [...seriesIn(current)].some(([, series]) => isDated(series)) && <p>{t.dated}</p>}
      {season !== firstSeason && <p>{t.otherPeriod}</p>}
    </EditForm>
  );
}
