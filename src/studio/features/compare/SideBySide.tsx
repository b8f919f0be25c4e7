import type { ReactNode } from 'react';
import { describeRefusal, explainEdit, MEASURES, type Shift } from '../../../engine';
import { usePolicy } from '../../kit/analysis/PolicyPicker';
import { ChartSubject, IntervalChart, seriesLook } from '../../kit/charts';
import { Section, Table, Term } from '../../kit/controls';
import { glossary, names, useCaseFormat, useText } from '../../kit/words';
import { firstEdits, listEdits } from '../../kit/words/edits';
import styles from './Compare.module.css';
import { changeInBrief, fuelName, shiftInBrief } from './describe';
import { meanPower, writePower } from './Shifts';
import { text } from './text';
import type { ScenarioComparison } from './use-scenarios';
import { useBaseline, useComparedPolicies } from './use-edit';

const MOST_EDITS = 3;
const MOST_FUELS = 12;

const withUnit = (name: string, unit: string) => (unit ? `${name} (${unit})` : name);

/** Each scenario against the baseline, in a column of its own. */
export function SideBySide({ scenarios }: { scenarios: ScenarioComparison[] }) {
  const t = useText(text);
  const terms = useText(glossary);
  const { quantities } = useText(names);
  const { base, name: baselineName } = useBaseline();
  const format = useCaseFormat(base);
  const { language, units } = format;
  const offered = useComparedPolicies();
  const policy = usePolicy(offered);

  const columns = scenarios.map((one) => ({
    ...one,
    edits: one.refusal
      ? describeRefusal(one.refusal.problems)[language]
      : firstEdits(listEdits(base, one.edited, language), MOST_EDITS, language).join('; '),
    explanation: one.compared && explainEdit(one.compared.before, one.compared.after, policy),
  }));
  type Column = (typeof columns)[number];
  const explained = columns.flatMap(({ explanation }) => explanation ?? []);
  const namesOf = (shifts: { name: string }[]) => [...new Set(shifts.map(({ name }) => name))];
  const fuels = namesOf(explained.flatMap((one) => one.fuels.filter(({ isReal }) => isReal))).slice(
    0,
    MOST_FUELS,
  );
  const buses = namesOf(
    explained.flatMap((one) =>
      one.buses.filter(({ price, bill }) => price.isReal && (bill.before || bill.after)),
    ),
  );
  const bars = columns.flatMap(({ name, compared }, index) => {
    const estimate = compared?.changes[policy];
    return estimate ? [{ ...seriesLook(index), label: name, estimate }] : [];
  });

  const row = (key: string, heading: ReactNode, cell: (column: Column) => ReactNode) => (
    <tr key={key} data-words={key === 'edits'}>
      <th scope="row">{heading}</th>
      {columns.map((column) => (
        <td key={column.name}>{cell(column)}</td>
      ))}
    </tr>
  );
  const power = (shift?: Shift) =>
    shiftInBrief(
      shift,
      (energy) => writePower(meanPower(energy, base), Boolean(shift?.noise), format),
      format,
    );
  const named = <T extends { name: string }>(all: T[] | undefined, name: string) =>
    all?.find((one) => one.name === name);
  const against = t.scenariosLead(baselineName === undefined ? t.asOpened : `“${baselineName}”`);

  return (
    <Section title={t.scenarios} lead={`${against}.`}>
      {bars.length > 0 && (
        <ChartSubject value={{ scenarios: against, policies: [policy] }}>
          <IntervalChart
            title={`${t.chart}: ${terms[policy].name}`}
            unit={format.units.money}
            rows={bars}
            formatValue={format.amount}
            rowHeight={2.75}
          />
        </ChartSubject>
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
            {columns.some(({ name, edits }) => edits !== name) &&
              row('edits', t.edits, ({ edits }) => edits || '–')}
            {(offered.length === 1 ? offered : MEASURES).map((measure) =>
              row(measure, <Term name={measure} />, ({ compared }) =>
                // A narrow column may break before the interval.
                changeInBrief(compared?.changes[measure], format).replace(/\s±/, ' ±'),
              ),
            )}
            {explained.some(({ costs }) => costs.mustRun.isReal) &&
              row('mustRun', t.mustRunCost, ({ explanation }) =>
                shiftInBrief(explanation?.costs.mustRun, format.money, format),
              )}
            {fuels.map((fuel) =>
              row(
                `fuel ${fuel}`,
                withUnit(t.outputOf(fuelName(fuel, language)), units.power),
                ({ explanation }) => power(named(explanation?.fuels, fuel)),
              ),
            )}
            {explained.some(({ hydro }) => hydro.isReal) &&
              row('hydro', withUnit(quantities.hydro, units.power), ({ explanation }) =>
                power(explanation?.hydro),
              )}
            {buses.map((bus) =>
              row(`bus ${bus}`, withUnit(t.priceIn(bus), units.price), ({ explanation }) =>
                shiftInBrief(named(explanation?.buses, bus)?.price, format.number, format),
              ),
            )}
            {row('bill', t.bill, ({ explanation }) => shiftInBrief(explanation?.bill, format.money, format))}
          </tbody>
        </Table>
      </div>
    </Section>
  );
}
