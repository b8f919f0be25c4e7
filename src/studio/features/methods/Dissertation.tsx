import { DISSERTATION_TIMES } from './method-summary';
import { METHODS } from '../../../engine/study';
import { Figures } from '../../kit/analysis/Figures';
import { Fold } from '../../kit/controls/Fold';
import { names, useFormat, useText } from '../../kit/words';
import { text } from './text';
import { TimeCells, timeHeadings } from './TimeCells';

export function Dissertation() {
  const t = useText(text);
  const { methods } = useText(names);
  const format = useFormat();
  const { hd } = DISSERTATION_TIMES;
  return (
    <Fold title={t.dissertation}>
      <p>{t.dissertationLead}</p>
      <Figures label={t.dissertation} headings={[t.method, ...timeHeadings(format)]}>
        {METHODS.map((method) => {
          const times = DISSERTATION_TIMES[method];
          return (
            <tr key={method}>
              <th scope="row">{methods[method]}</th>
              {times && hd ? (
                <TimeCells
                  times={times}
                  hd={hd}
                  format={format}
                  write={(seconds) => `${format.number(seconds)}\u00a0s`}
                />
              ) : (
                <td colSpan={4}>{t.neverBuilt}</td>
              )}
            </tr>
          );
        })}
      </Figures>
    </Fold>
  );
}
