import { seriesAt, type Case, type Series } from '../../../../engine';
import type { Game } from '../solving/game';
import { sum } from '../solving/numbers';
import { useCaseFormat, useText } from '../../../kit/words';
import { OperationCard, Tanks } from '../OperationCard';
import { text as sharedText } from '../text';
import styles from './Game.module.css';
import { text } from './text';

/** Where a game stands. */
export interface Moment {
  game: Game;
  stage: number;
  /** Whether the stage's inflow is known yet. */
  isRevealed: boolean;
}

/** The stages played, the one in play, and those to come. */
export function Stages({ game: { theCase, turns }, stage: current, isRevealed }: Moment) {
  const t = useText(sharedText);
  const format = useCaseFormat(theCase);
  return (
    <ol className={styles.stages}>
      {turns.map(({ operation, startStorage }, stage) => {
        const isKnown = stage < current || (stage === current && isRevealed);
        return (
          <li key={stage} aria-current={stage === current && 'step'} data-ahead={stage > current}>
            <header>
              <h2>{format.stage(stage)}</h2>
              {startStorage.length > 0 &&
                `${t.inflow} ${isKnown ? format.number(sum(operation.inflow)) : '?'}`}
            </header>
            {isKnown && <OperationCard theCase={theCase} operation={operation} />}
            {!isKnown && stage === current && (
              <Briefing theCase={theCase} stage={stage} storage={startStorage} />
            )}
          </li>
        );
      })}
    </ol>
  );
}

/** What the operator has to work with. */
function Briefing({ theCase, stage, storage }: { theCase: Case; stage: number; storage: number[] }) {
  const t = useText(text);
  const format = useCaseFormat(theCase);
  const now = (series: Series) => seriesAt(series, theCase.horizon, stage);
  return (
    <div className={styles.briefing}>
      <Tanks theCase={theCase} storage={storage} />
      <div>
        <p>{t.demand(format.power(sum(theCase.buses.map(({ demand = 0 }) => now(demand)))))}</p>
        {theCase.thermals.map(({ id, cost, max }) => (
          <p key={id}>
            <strong>{id}</strong>: {t.offer(format.power(now(max)), format.price(now(cost)))}
          </p>
        ))}
      </div>
    </div>
  );
}
