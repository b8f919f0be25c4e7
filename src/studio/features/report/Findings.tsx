import type { Estimate } from '../../../engine/study';
import { Figures } from '../../kit/analysis/Figures';
import { DIFFERENCES, simulatedPolicies } from '../../kit/analysis/simulated';
import { hasTellingCosts } from '../../kit/analysis/verdict';
import { Notice, Section } from '../../kit/controls';
import { glossary, type TermName, useCaseFormat, useText } from '../../kit/words';
import type { Outcome } from '../../state/outcome';
import { SlackWarnings } from '../results/SlackWarnings';
import { text as resultsText } from '../results/text';
import { UnservedWarning } from '../results/UnservedWarning';
import { describeCaution, describeFinding, describeTrust } from '../results/verdict';
import styles from './Report.module.css';
import { text } from './text';

/** The Results screen's answer, with each term spelt out: paper can't be pressed. */
export function Findings({ outcome: { case: theCase, result } }: { outcome: Outcome }) {
  const t = useText(text);
  const { expectedCost, noSimulation } = useText(resultsText);
  const terms = useText(glossary);
  const format = useCaseFormat(theCase);
  const { stages, reportStages = stages } = theCase.horizon;
  const heading = expectedCost(format.number(reportStages), format.monthly);
  const { simulations, differences, quality } = result;
  const caution = describeCaution(result, format, true);
  const finding = describeFinding(theCase, result, format);
  const rows: (readonly [TermName, Estimate])[] = [
    ...simulatedPolicies(simulations).map(({ policy, simulation }) => [policy, simulation.cost] as const),
    ...(differences && quality !== 'preview'
      ? DIFFERENCES.map((name) => [name, differences[name]] as const)
      : []),
  ];

  return (
    <Section title={t.findings}>
      {quality === 'final' && <UnservedWarning theCase={theCase} simulations={simulations} />}
      <SlackWarnings theCase={theCase} simulations={simulations} />
      {caution && (
        <Notice tone="warning" title={caution.title}>
          {caution.body}
        </Notice>
      )}
      {finding && <p className={styles.finding}>{finding}</p>}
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
      <p className={styles.aside}>{describeTrust(result, format) || noSimulation}</p>
    </Section>
  );
}
