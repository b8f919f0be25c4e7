import { useMemo } from 'react';
import { create } from 'zustand';
import { isSame } from '../../../../engine/basics';
import type { Case } from '../../../../engine/case';
import type { Move } from '../solving/game';
import { indices } from '../solving/numbers';
import { useCaseStore } from '../../../state/case';
import { useViewStore } from '../../../state/view';
import { useText } from '../../../kit/words';
import type { ScreenProps } from '../../../kit/define-screen';
import { LearnScreen } from '../LearnScreen';
import { SmallCase } from '../SmallCase';
import { Solved } from '../Solved';
import { useTree } from '../tree/use-tree';
import { useSolved } from '../use-solved';
import { Board } from './Board';
import { text } from './text';

const NO_MOVE: Move = { commitments: [], keep: [] };

/** A round so far. Each stage takes two steps, one before its inflow and one after. */
interface Play {
  theCase: Case;
  round: number;
  step: number;
  moves: Partial<Record<number, Move>>;
}

const NO_MOVES: Play['moves'] = {};

/** Outlives the screen, so that a player can look at another and come back. */
const useLastPlay = create<Play | undefined>(() => undefined);
const setPlay = (play: Play) => useLastPlay.setState(play);

export function GameScreen({ subpath }: ScreenProps) {
  const t = useText(text);
  const round = /^[1-9]\d{0,5}$/.test(subpath) ? Number(subpath) : 1;
  return (
    <LearnScreen title={t.title(round)} lead={t.lead}>
      <SmallCase cannotShow={['lineCost', 'spillCost', 'minOutflow', 'finalTarget']}>
        <Round round={round} />
      </SmallCase>
    </LearnScreen>
  );
}

function Round({ round }: { round: number }) {
  const current = useCaseStore((store) => store.current);
  const navigate = useViewStore((view) => view.navigate);
  const fresh: Play = { theCase: current, round, step: 0, moves: NO_MOVES };
  const last = useLastPlay();
  const play = last?.round === round && isSame(last.theCase, current) ? last : fresh;
  const moves = useMemo(
    () => indices(current.horizon.stages).map((stage) => play.moves[stage] ?? NO_MOVE),
    [current, play.moves],
  );
  const gameTask = useSolved('playGame', current, round, moves);
  return (
    <Solved task={useTree()}>
      {(tree) => (
        <Solved task={gameTask}>
          {(game) => (
            <Board
              tree={tree}
              game={game}
              step={play.step}
              moves={moves}
              onMove={(stage, move) => setPlay({ ...play, moves: { ...play.moves, [stage]: move } })}
              onStep={() => setPlay({ ...play, step: play.step + 1 })}
              onAgain={() => setPlay(fresh)}
              onNextRound={() => navigate(`learn/play/${round + 1}`)}
            />
          )}
        </Solved>
      )}
    </Solved>
  );
}
