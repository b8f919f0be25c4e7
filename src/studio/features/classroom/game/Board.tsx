import { isSame } from '../../../../engine/basics';
import type { Game, Move } from '../solving/game';
import { reviewGame } from '../solving/game-review';
import { pathOf, type ScenarioTree } from '../solving/tree-nodes';
import { Button, Row } from '../../../kit/controls';
import { useText } from '../../../kit/words';
import shared from '../Classroom.module.css';
import styles from './Game.module.css';
import { Ledger } from './Ledger';
import { Levers } from './Levers';
import { Prompt } from './Prompt';
import { Scores } from './Scores';
import { StageInPlay } from './StageInPlay';
import { text } from './text';
import { Verdict } from './Verdict';

interface BoardProps {
  tree: ScenarioTree;
  game: Game;
  step: number;
  moves: Move[];
  onMove(stage: number, move: Move): void;
  onStep(): void;
  onAgain(): void;
  onNextRound(): void;
}

export function Board({ tree, game, step, moves, onMove, onStep, onAgain, onNextRound }: BoardProps) {
  const t = useText(text);
  // The two answers come one after the other, so for a moment they may be of different cases.
  if (!isSame(tree.theCase, game.theCase)) return null;
  const path = pathOf(tree, game.openings);
  const stage = Math.min(Math.floor(step / 2), game.turns.length);
  const isRevealed = step % 2 === 1;
  const moment = { game, stage, isRevealed };
  const review = stage === game.turns.length && reviewGame(tree, game);
  return (
    <div className={styles.board} data-over={Boolean(review)}>
      {!review && <StageInPlay {...moment} />}
      <div className={styles.desk}>
        <p role="status" className={shared.point} data-testid="prompt">
          {review ? <Verdict tree={tree} review={review} /> : <Prompt tree={tree} path={path} {...moment} />}
        </p>
        {!review && <Levers {...moment} move={moves[stage]} onMove={(move) => onMove(stage, move)} />}
        <Row>
          <Button variant="primary" onClick={review ? onNextRound : onStep}>
            {review ? t.nextRound : isRevealed ? t.endStage : t.reveal}
          </Button>
          {review && <Button onClick={onAgain}>{t.again}</Button>}
        </Row>
      </div>
      {review && <Ledger theCase={game.theCase} review={review} />}
      {stage > 0 && (
        <div className={styles.scores}>
          <Scores tree={tree} path={path} game={game} played={stage} />
        </div>
      )}
    </div>
  );
}
