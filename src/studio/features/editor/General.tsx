import { setAt } from '../../../engine/basics';
import type { Case } from '../../../engine/case';
import { useCaseStore } from '../../state/case';
import { Disclosure, Screen, Switch } from '../../kit/controls';
import { useText } from '../../kit/words';
import { applyOrTell } from '../../kit/attempt';
import { CarbonPrice } from './CarbonPrice';
import { CaseField } from './CaseField';
import styles from './Editor.module.css';
import { FirstSeason } from './FirstSeason';
import { text } from './text';

const FIRST_RISK = { lambda: 0.5, alpha: 0.2 };

/** No more stages are reported than there are. */
function withStages(theCase: Case, stages: unknown): Case {
  const changed = setAt(theCase, ['horizon', 'stages'], stages);
  const { reportStages = 0 } = theCase.horizon;
  return reportStages > Number(stages) ? setAt(changed, ['horizon', 'reportStages'], undefined) : changed;
}

export function General() {
  const t = useText(text);
  const { hints } = t;
  const documentId = useCaseStore((store) => store.documentId);
  const riskAverse = useCaseStore(({ current }) => current.risk !== undefined);
  const originalRisk = useCaseStore(({ original }) => original.risk);
  const whole = { section: 'horizon', kind: 'number', integer: true, min: 1 } as const;
  return (
    <Screen key={documentId} {...t.general}>
      <div className={styles.prose}>
        <CaseField field="name" kind="text" required />
        <CaseField field="notes" kind="lines" />
      </div>
      <div className={styles.settings}>
        <CaseField {...whole} field="stages" required hint={hints.stages} write={withStages} />
      </div>
      <div className={styles.folds}>
        <Disclosure summary={t.horizon}>
          <div className={styles.settings}>
            <CaseField {...whole} field="reportStages" hint={hints.reportStages} placeholder={t.all} />
            <FirstSeason />
            <CaseField {...whole} field="firstYear" hint={hints.firstYear} />
            <CaseField
              section="horizon"
              field="hoursPerStage"
              kind="number"
              min={0}
              hint={hints.hoursPerStage}
            />
            <CaseField
              section="horizon"
              field="discountRate"
              kind="percent"
              min={0}
              hint={hints.discountRate}
            />
            <CaseField
              section="horizon"
              field="volumePerFlow"
              kind="number"
              min={0}
              hint={hints.volumePerFlow}
            />
          </div>
        </Disclosure>
        <Disclosure summary={t.carbon.title}>
          <p className={styles.explanation}>{t.carbon.lead}</p>
          <CarbonPrice />
        </Disclosure>
        <Disclosure summary={t.units.title}>
          <p className={styles.explanation}>{t.units.lead}</p>
          <div className={styles.settings}>
            {(['money', 'power', 'storage'] as const).map((field) => (
              <CaseField key={field} section="units" field={field} kind="text" />
            ))}
          </div>
        </Disclosure>
        <Disclosure summary={t.risk.title}>
          <p className={styles.explanation}>{t.risk.lead}</p>
          <Switch
            label={t.riskAverse}
            checked={riskAverse}
            onChange={(on) =>
              applyOrTell((theCase) =>
                setAt(theCase, ['risk'], on ? (originalRisk ?? FIRST_RISK) : undefined),
              )
            }
          />
          {riskAverse && (
            <div className={styles.settings}>
              <CaseField
                section="risk"
                field="lambda"
                kind="percent"
                required
                min={0}
                max={100}
                hint={hints.lambda}
              />
              <CaseField
                section="risk"
                field="alpha"
                kind="percent"
                required
                min={0}
                max={100}
                hint={hints.alpha}
              />
            </div>
          )}
        </Disclosure>
      </div>
    </Screen>
  );
}
