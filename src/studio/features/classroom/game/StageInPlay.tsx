import type { Game } from '../solving/game';
import { snap } from '../solving/numbers';
import { SystemPicture } from '../../../kit/system/SystemPicture';
import { useCaseFormat, useText } from '../../../kit/words';
import { text as sharedText } from '../text';
import styles from './Game.module.css';
import { text } from './text';
import { unmet } from './unmet';

/** Where a game stands. */
export interface Moment {
  game: Game;
  stage: number;
  /** Whether the stage's inflow is known yet. */
  isRevealed: boolean;
}

/** The system, with as much of the stage as the player may know. */
export function StageInPlay({ game: { theCase, turns }, stage, isRevealed }: Moment) {
  const t = { ...useText(sharedText), ...useText(text) };
  const format = useCaseFormat(theCase);
  const { operation, startStorage } = turns[stage];
  const committed = operation.thermals.map((power, plant) =>
    theCase.thermals[plant].firstStage ? power : NaN,
  );
  // A stage that puts no value on its water has no price worth showing.
  const known = isRevealed
    ? { ...operation, spotPrice: undefined }
    : { storage: startStorage, thermals: committed };
  const deficit = unmet(operation);
  const warning = deficit > 0 ? t.unmet(format.power(deficit)) : operation.usesSlack && t.usesSlack;
  return (
    <div className={styles.stage}>
      <header>
        <h2>{t.stageOf(stage + 1, turns.length)}</h2>
        {isRevealed && <p data-testid="stage-cost">{t.costs(format.money(snap(operation.cost)))}</p>}
      </header>
      <SystemPicture theCase={theCase} stage={stage} operation={known} />
      {isRevealed && warning && <p className={styles.warning}>{warning}</p>}
    </div>
  );
}
