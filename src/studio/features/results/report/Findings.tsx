import { figuresOf, POLICIES, verdictOf, type Estimate } from '../../../../engine/study';
import { rationingOf, writeChance } from '../../../kit/analysis/chances/describe';
import { text as chanceText } from '../../../kit/analysis/chances/text';
import { Figures } from '../../../kit/analysis/Figures';
import { hasTellingCosts } from '../../../kit/analysis/verdict';
import { Section } from '../../../kit/controls';
import { glossary, type TermName, useCaseFormat, useText } from '../../../kit/words';
import type { Outcome } from '../../../state/outcome';
import { SlackWarnings } from '../SlackWarnings';
import { text as resultsText } from '../text';
import { UnservedWarning } from '../UnservedWarning';
import { describeTrust } from '../trust';
import styles from './Report.module.css';
import { text } from './text';

/** The Results screen's answer, with each term spelt out: paper can't be pressed. */
export function Findings({ outcome: { case: theCase, result } }: { outcome: Outcome }) {
  const t = useText(text);
  const { expectedCost, noSimulation, tooEarly } = useText(resultsText);
  const terms = useText(glossary);
  const format = useCaseFormat(theCase);
  const { stages, reportStages = stages } = theCase.horizon;
  const heading = expectedCost(format.stages(reportStages));
  const { simulations, quality } = result;
  const finding = verdictOf(theCase, result, format);
  const rows = Object.entries(figuresOf(result)).filter(([name]) => finding || name in simulations) as [
    TermName,
    Estimate,
  ][];
  const { rationing } = useText(chanceText);
  const risks = POLICIES.flatMap((policy) => {
    const chance = rationingOf(simulations[policy], Object.values(simulations));
    return chance ? `${terms[policy].name} ${writeChance(chance, format)}` : [];
  });

  return (
    <Section title={t.findings}>
      {quality === 'final' && <UnservedWarning theCase={theCase} simulations={simulations} />}
      <SlackWarnings theCase={theCase} simulations={simulations} />
      <p className={styles.finding}>{finding ?? (quality === 'preview' && tooEarly)}</p>
      {hasTellingCosts(result) && rows.length > 0 && (
        <Figures label={heading} headings={[heading, rows[0][1].halfWidth > 0 ? t.withInterval : t.mean]}>
          {rows.map(([name, estimate]) => (
            <tr key={name}>
              <th scope="row">
                {terms[name].name} <small className={styles.meaning}>{terms[name].meaning}</small>
              </th>
              <td>{format.estimate(estimate)}</td>
            </tr>
          ))}
        </Figures>
      )}
      {risks.length > 0 && quality !== 'preview' && (
        <p data-testid="rationing">
          {rationing}: {risks.join('; ')}.
        </p>
      )}
      <p className={styles.aside}>{describeTrust(result, format) || noSimulation}</p>
    </Section>
  );
}
