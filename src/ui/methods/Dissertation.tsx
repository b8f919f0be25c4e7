import { DISSERTATION_TIMES } from '../../analysis/methods';
import { METHODS } from '../../study/settings';
import { Section, Table } from '../controls';
import { names, useFormat, useText } from '../i18n';
import { text } from './text';
import { Headings, TimeCells, TimeHeadings } from './TimeCells';

export function Dissertation() {
  const t = useText(text);
  const { methods } = useText(names);
  const format = useFormat();
  const { hd } = DISSERTATION_TIMES;
  return (
    <Section title={t.dissertation} lead={t.dissertationLead}>
      <Table label={t.dissertation}>
        <thead>
          <tr>
            <Headings names={[t.method]} />
            <TimeHeadings />
          </tr>
        </thead>
        <tbody>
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
        </tbody>
      </Table>
    </Section>
  );
}
