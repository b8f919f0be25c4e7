import { Play } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import {
  describeChange,
  describeRefusal,
  diffCases,
  explainEdit,
  MEASURES,
  POLICIES,
  type Case,
  type Shift,
} from '../../../engine';
import type { NamedScenario } from '../../../files/scenarios';
import { refusalOf, useComparing } from '../../state/comparing';
import { findComparison, useKnownRuns } from '../../state/known-runs';
import { useRunStore } from '../../state/run';
import { PolicyPicker, usePolicy } from '../../kit/analysis/PolicyPicker';
import { IntervalChart, seriesLook } from '../../kit/charts';
import { Button, Section, Table, Term } from '../../kit/controls';
import { glossary, names, useCaseFormat, useText } from '../../kit/words';
import styles from './Compare.module.css';
import { changeInBrief, shiftInBrief } from './describe';
import { meanPower } from './Shifts';
import { text } from './text';
import { useBaseline } from './use-edit';

const MOST_EDITS = 3;
const MOST_FUELS = 12;

function EditsInBrief({ base, edited }: { base: Case; edited: Case }) {
  const t = useText(text);
  const { language, number } = useCaseFormat(base);
  const changes = useMemo(() => diffCases(base, edited), [base, edited]);
  const listed = changes.slice(0, MOST_EDITS).map((change) => describeChange(change)[language]);
  if (changes.length > MOST_EDITS) listed.push(t.more(number(changes.length - MOST_EDITS)));
  return listed.join('; ') || '–';
}

/** Each scenario against the baseline, in a column of its own. */
export function SideBySide({ scenarios }: { scenarios: NamedScenario[] }) {
  const t = useText(text);
  const terms = useText(glossary);
  const { quantities } = useText(names);
  const { base, name: baselineName } = useBaseline();
  const format = useCaseFormat(base);
  const settings = useRunStore((state) => state.settings);
  const isAsked = useComparing((state) => state.wantsScenarios);
  const offered = settings.method === 'hd' ? POLICIES.slice(0, 1) : POLICIES;
  const policy = usePolicy(offered);
  useKnownRuns((known) => known.comparisons);

  const columns = scenarios.map(({ name, case: edited }) => {
    const compared = findComparison(base, edited, settings);
    const explanation = compared && explainEdit(compared.before, compared.after, policy);
    return { name, edited, compared, explanation, refusal: refusalOf({ base, edited, settings }) };
  });
  type Column = (typeof columns)[number];
  const explained = columns.flatMap(({ explanation }) => explanation ?? []);
  const namesOf = (shifts: { name: string }[]) => [...new Set(shifts.map(({ name }) => name))];
  const fuels = namesOf(explained.flatMap((one) => one.fuels.filter(({ isReal }) => isReal))).slice(
    0,
    MOST_FUELS,
  );
  const buses = namesOf(
    explained.flatMap((one) => one.buses.filter(({ bill }) => bill.before || bill.after)),
  );
  const bars = columns.flatMap(({ name, compared }, index) => {
    const estimate = compared?.changes[policy];
    return estimate ? [{ ...seriesLook(index), label: name, estimate }] : [];
  });

  const row = (key: string, heading: ReactNode, cell: (column: Column) => ReactNode) => (
    <tr key={key}>
      <th scope="row">{heading}</th>
      {columns.map((column) => (
        <td key={column.name}>{cell(column)}</td>
      ))}
    </tr>
  );
  const power = (shift?: Shift) =>
    shiftInBrief(shift, (energy) => format.power(meanPower(energy, base)), format);
  const named = <T extends { name: string }>(all: T[] | undefined, name: string) =>
    all?.find((one) => one.name === name);
  const isMissing = columns.some(({ compared, refusal }) => !compared && !refusal);

  return (
    <Section
      title={t.scenarios}
      lead={t.scenariosLead(baselineName === undefined ? t.asOpened : `“${baselineName}”`)}
      actions={
        <>
          <PolicyPicker offered={offered} />
          {isMissing && !isAsked && (
            <Button variant="primary" icon={Play} onClick={useComparing.getState().compareScenarios}>
              {t.compareThem}
            </Button>
          )}
        </>
      }
    >
      {bars.length > 0 && (
        <IntervalChart
          title={`${t.chart}: ${terms[policy].name}`}
          unit={format.units.money}
          rows={bars}
          formatValue={format.amount}
        />
      )}
      <div className={styles.sideBySide}>
        <Table label={t.scenarios}>
          <thead>
            <tr>
              <th scope="col">{t.changeInWhat}</th>
              {columns.map(({ name }) => (
                <th key={name} scope="col">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {row('edits', t.edits, ({ edited, refusal }) =>
              refusal ? (
                describeRefusal(refusal.problems)[format.language]
              ) : (
                <EditsInBrief base={base} edited={edited} />
              ),
            )}
            {(settings.method === 'hd' ? offered : MEASURES).map((measure) =>
              row(measure, <Term name={measure} />, ({ compared }) =>
                changeInBrief(compared?.changes[measure], format),
              ),
            )}
            {row('mustRun', t.mustRunCost, ({ explanation }) =>
              shiftInBrief(explanation?.costs.mustRun, format.money, format),
            )}
            {fuels.map((fuel) =>
              row(`fuel ${fuel}`, t.outputOf(fuel), ({ explanation }) =>
                power(named(explanation?.fuels, fuel)),
              ),
            )}
            {row('hydro', quantities.hydro, ({ explanation }) => power(explanation?.hydro))}
            {buses.map((bus) =>
              row(`bus ${bus}`, t.priceIn(bus), ({ explanation }) =>
                shiftInBrief(named(explanation?.buses, bus)?.price, format.price, format),
              ),
            )}
            {row('bill', t.bill, ({ explanation }) => shiftInBrief(explanation?.bill, format.money, format))}
          </tbody>
        </Table>
      </div>
    </Section>
  );
}
