import type { ReactNode } from 'react';
import { explainEdit, type Explanation, type Shift } from '../../../../engine/analysis';
import { isSmallTree } from '../../../../engine/case';
import type { Measure } from '../../../../engine/study';
import { usePolicy } from '../../../kit/analysis/PolicyPicker';
import { DIFFERENCES } from '../../../kit/analysis/simulated';
import { signed } from '../../../kit/analysis/change';
import { ChartSubject } from '../../../kit/charts';
import { Section, Table, Term } from '../../../kit/controls';
import { fuelName, glossary, names, useCaseFormat, useText, withUnit } from '../../../kit/words';
import { firstEdits, listEdits } from '../../../kit/words/edits';
import { ChangeBars } from './ChangeBars';
import styles from './Compare.module.css';
import { asPower, changeInBrief, shiftInMoney, shiftInNumbers } from './describe';
import { ShiftFigure } from './ShiftFigure';
import { text } from './text';
import { firstFigure } from './first-figure';
import { useBaseline, useComparedPolicies, type ScenarioComparison } from './use-edit';

const MOST_EDITS = 3;
const MOST_FUELS = 12;

/** A narrow column may break before the interval. */
const breakable = (figure: string) => figure.replace(/\s±/, ' ±');

/** Each scenario against the baseline, in a column of its own. */
export function SideBySide({ scenarios }: { scenarios: ScenarioComparison[] }) {
  const t = useText(text);
  const terms = useText(glossary);
  const { quantities, wholeSystem } = useText(names);
  const { base, name: baselineName } = useBaseline();
  const format = useCaseFormat(base);
  const { language, units } = format;
  const offered = useComparedPolicies();
  const policy = usePolicy(offered);

  const columns = scenarios.map((one) => ({
    ...one,
    edits: firstEdits(listEdits(base, one.edited, language), MOST_EDITS, language).join(', '),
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
  const bars = columns.flatMap(({ name, compared }) => {
    const change = compared?.changes[policy];
    return change
      ? [{ ...change, label: name, value: change.mean, text: changeInBrief(change, format) }]
      : [];
  });

  const row = (key: string, heading: ReactNode, cell: (column: Column) => ReactNode) => (
    <tr key={key}>
      <th scope="row">{heading}</th>
      {columns.map((column) => (
        <td key={column.name}>{cell(column)}</td>
      ))}
    </tr>
  );
  const group = (heading: string, rows: ReactNode[]) =>
    rows.some(Boolean) && (
      <tbody>
        <tr>
          <th scope="rowgroup">{heading}</th>
          <td colSpan={columns.length} />
        </tr>
        {rows}
      </tbody>
    );
  const writers = {
    money: (shift: Shift) => breakable(shiftInMoney(shift, format)),
    power: (shift: Shift) => shiftInNumbers(asPower(shift, base), format),
    price: (shift: Shift) => shiftInNumbers(shift, format),
  };
  /** Left out unless it moves in some scenario. */
  const shiftRow = (
    heading: string,
    kind: keyof typeof writers,
    pick: (all: Explanation) => Shift | undefined,
  ) =>
    explained.some((one) => pick(one)?.isReal) &&
    row(heading, heading, ({ explanation }) => (
      <ShiftFigure shift={explanation && pick(explanation)} write={writers[kind]} />
    ));
  const costRow = (measure: Measure) =>
    row(measure, <Term name={measure} />, (column) => {
      const change = column.compared?.changes[measure];
      const costed = column.compared ? undefined : offered.find((one) => one === measure);
      const first = costed && firstFigure(column, costed);
      if (first)
        return (
          <span className={styles.noise}>
            {t.about(signed(first.mean, format.money(Number(first.mean.toPrecision(2)))))}
          </span>
        );
      return (
        <span className={change?.isReal ? undefined : styles.noise}>
          {breakable(changeInBrief(change, format))}
        </span>
      );
    });
  const movedDifferences = DIFFERENCES.filter((measure) =>
    columns.some(({ compared }) => compared?.changes[measure]?.isReal),
  );
  const named = <T extends { name: string }>(all: T[], name: string) => all.find((one) => one.name === name);
  const missing = columns
    .filter(({ compared, edited }) => !compared && !isSmallTree(edited))
    .map(({ name }) => name);
  const against = t.scenariosLead(baselineName === undefined ? t.asOpened : `“${baselineName}”`);

  return (
    <Section title={t.scenarios} lead={`${against}.`}>
      {missing.length > 0 && <p className={styles.quiet}>{t.notCompared(missing.join('; '))}</p>}
      {bars.length > 0 && (
        <ChartSubject value={{ scenarios: against, policies: [policy] }}>
          <ChangeBars title={`${t.chart}: ${terms[policy].name}`} heading={t.scenario} rows={bars} />
        </ChartSubject>
      )}
      <div className={styles.sideBySide}>
        <Table label={t.scenarios}>
          <thead>
            <tr>
              <th scope="col">{t.changeInWhat}</th>
              {columns.map(({ name, edits }) => (
                <th key={name} scope="col">
                  {name} {edits !== name && <small>{edits}</small>}
                </th>
              ))}
            </tr>
          </thead>
          {group(t.expectedCost, [
            ...offered.map(costRow),
            shiftRow(t.mustRunCost, 'money', ({ costs }) => costs.mustRun),
            ...movedDifferences.map(costRow),
          ])}
          {group(withUnit(t.output, units.power), [
            ...fuels.map((fuel) =>
              shiftRow(fuelName(fuel, language), 'power', (one) => named(one.fuels, fuel)),
            ),
            shiftRow(quantities.hydro, 'power', ({ hydro }) => hydro),
          ])}
          {group(
            withUnit(t.price, units.price),
            buses.map((bus) =>
              shiftRow(
                base.buses.length > 1 ? bus : wholeSystem,
                'price',
                (one) => named(one.buses, bus)?.price,
              ),
            ),
          )}
          {group(t.bill, [shiftRow(wholeSystem, 'money', ({ bill }) => bill)])}
        </Table>
      </div>
      {bars.some(({ halfWidth }) => halfWidth > 0) && <p className={styles.quiet}>{t.leftOut}</p>}
    </Section>
  );
}
