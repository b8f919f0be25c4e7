import { useMemo } from 'react';
import { isSame } from '../../../../engine/basics';
import { useCaseStore } from '../../../state/case';
import { markOf } from '../../../state/mark';
import { useViewStore } from '../../../state/view';
import { useText } from '../../../kit/words';
import type { ScreenProps } from '../../../kit/define-screen';
import { LearnScreen } from '../LearnScreen';
import { SmallCase } from '../SmallCase';
import { Solved } from '../Solved';
import { useTree } from '../tree/use-tree';
import { useSolved } from '../use-solved';
import { Board } from './Board';
import { GAME_PLACE, movesOf, NEW_PLAY, useLastPlay } from './play';
import { text } from './text';

export function GameScreen({ subpath }: ScreenProps) {
  const t = useText(text);
  const round = /^[1-9]\d{0,5}$/.test(subpath) ? Number(subpath) : 1;
  return (
    <LearnScreen place={GAME_PLACE} title={t.title(round)} lead={t.lead}>
      <SmallCase cannotShow={['lineCost', 'spillCost', 'minOutflow', 'finalTarget', 'spillTo', 'finalValue']}>
        <Round round={round} />
      </SmallCase>
    </LearnScreen>
  );
}

function Round({ round }: { round: number }) {
  const current = useCaseStore((store) => store.current);
  const navigate = useViewStore((view) => view.navigate);
  const of = useMemo(() => markOf([current, round]), [current, round]);
  const last = useLastPlay();
  const play = last.of === of ? last : { ...NEW_PLAY, of };
  const moves = useMemo(() => movesOf(play.choices, current.horizon.stages), [current, play.choices]);
  const gameTask = useSolved('playGame', current, round, moves);
  return (
    <Solved task={useTree()}>
      {(tree) => (
        <Solved task={gameTask}>
          {(game) =>
            // The two answers come one after the other, so for a moment they may be of different cases.
            isSame(tree.theCase, game.theCase) && (
              <Board
                tree={tree}
                game={game}
                play={play}
                onPlay={(next) => useLastPlay.setState(next)}
                onNextRound={() => navigate(`learn/play/${round + 1}`)}
              />
            )
          }
        </Solved>
      )}
    </Solved>
  );
}
