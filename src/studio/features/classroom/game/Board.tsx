import { Undo2 } from 'lucide-react';
import type { KeyboardEvent } from 'react';
import type { Game } from '../solving/game';
import { reviewGame } from '../solving/game-review';
import { pathOf, type ScenarioTree } from '../solving/tree-nodes';
import { Button, Row } from '../../../kit/controls';
import { useText } from '../../../kit/words';
import shared from '../Classroom.module.css';
import { useRevealed } from '../use-kept-in-view';
import styles from './Game.module.css';
import { Ledger } from './Ledger';
import { Levers } from './Levers';
import { atStep, type Play, replayed, withChoice } from './play';
import { Prompt } from './Prompt';
import { Scores } from './Scores';
import { StageInPlay } from './StageInPlay';
import { text } from './text';
import { useSettling } from './use-settling';
import { Verdict } from './Verdict';

interface BoardProps {
  tree: ScenarioTree;
  game: Game;
  play: Play;
  onPlay(play: Play): void;
  onNextRound(): void;
}

/** A held Enter would press the button through every stage. */
function ignoreHeldEnter(event: KeyboardEvent) {
  if (event.repeat && event.key === 'Enter') event.preventDefault();
}

export function Board({ tree, game, play, onPlay, onNextRound }: BoardProps) {
  const t = useText(text);
  const step = Math.min(play.step, 2 * game.turns.length);
  const { isSettling, settled } = useSettling();
  const table = useRevealed(step);
  const path = pathOf(tree, game.openings);
  const stage = Math.floor(step / 2);
  const isRevealed = step % 2 === 1;
  const moment = { game, stage, isRevealed };
  const review = stage === game.turns.length && reviewGame(tree, game);
  const goTo = (to: number) => settled(() => onPlay(atStep(play, Math.max(to, 0))));
  return (
    <div className={styles.board} data-over={Boolean(review)} data-settling={isSettling}>
      <div ref={table} className={styles.table}>
        {!review && <StageInPlay {...moment} />}
        <div className={styles.desk} onKeyDown={ignoreHeldEnter}>
          <p role="status" className={shared.point} data-testid="prompt">
            {review ? (
              <Verdict tree={tree} review={review} withHindsight={play.hindsight > 0} />
            ) : (
              <Prompt tree={tree} path={path} {...moment} />
            )}
          </p>
          {!review && (
            <Levers
              {...moment}
              wanted={play.choices[step] ?? []}
              onChange={(values) => onPlay(withChoice(play, values))}
            />
          )}
          <Row>
            <Button variant="primary" onClick={review ? settled(onNextRound) : goTo(step + 1)}>
              {review ? t.nextRound : isRevealed ? t.endStage : t.reveal}
            </Button>
            {review && <Button onClick={settled(() => onPlay(replayed(play)))}>{t.again}</Button>}
            <Button variant="quiet" icon={Undo2} aria-disabled={step === 0} onClick={goTo(step - 1)}>
              {t.takeBack}
            </Button>
          </Row>
        </div>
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
