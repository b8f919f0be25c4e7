import { isSame } from '../../../../engine';
import type { Game, Move } from '../solving/game';
import { pathOf, type ScenarioTree } from '../solving/tree-nodes';
import { Button, Row } from '../../../kit/controls';
import { useText } from '../../../kit/words';
import shared from '../Classroom.module.css';
import styles from './Game.module.css';
import { Levers, Prompt } from './Levers';
import { Scores, Verdict } from './Scores';
import { Stages } from './Stages';
import { text } from './text';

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
  const [isOver, isRevealed] = [stage === game.turns.length, step % 2 === 1];
  const moment = { game, stage, isRevealed };
  return (
    <>
      <Stages {...moment} />
      <div className={styles.board}>
        <div className={styles.desk}>
          <p role="status" className={shared.point} data-testid="prompt">
            {isOver ? (
              <Verdict tree={tree} path={path} game={game} />
            ) : (
              <Prompt tree={tree} path={path} {...moment} />
            )}
          </p>
          {isOver ? (
            <p className={shared.aside}>{t.fairness}</p>
          ) : (
            <Levers {...moment} move={moves[stage]} onMove={(move) => onMove(stage, move)} />
          )}
          <Row>
            <Button variant="primary" onClick={isOver ? onNextRound : onStep}>
              {isOver ? t.nextRound : isRevealed ? t.endStage : t.reveal}
            </Button>
            {isOver && <Button onClick={onAgain}>{t.again}</Button>}
          </Row>
        </div>
        <Scores tree={tree} path={path} game={game} played={stage} />
      </div>
    </>
  );
}
