import { create } from 'zustand';
import { asList, asNumber, asText, isCount, placeIn } from '../place';
import type { Move } from '../solving/game';
import { indices } from '../solving/numbers';

/** A round so far. Each stage takes two steps: the slow plants before its inflow, and the water after it. */
export interface Play {
  /** The mark of its case and round. */
  of: string;
  step: number;
  /** By step. Sliders that were not moved are missing. */
  choices: number[][];
  /** The furthest step that the player has been at. */
  reached: number;
  /** How many times a slider was moved with inflows seen that, at its step, were still to come. */
  hindsight: number;
}

export const NEW_PLAY: Play = { of: '', step: 0, choices: [], reached: 0, hindsight: 0 };

/** Outlives the screen, so that a player can look at another and come back. */
export const useLastPlay = create<Play>(() => NEW_PLAY);

const count = asNumber(isCount);
export const GAME_PLACE = placeIn(
  useLastPlay,
  { of: asText, step: count, choices: asList(asList(asNumber()), '_'), reached: count, hindsight: count },
  { isPersonal: true },
);

const inflowsSeenAt = (step: number) => Math.ceil(step / 2);

export const atStep = (play: Play, step: number): Play => ({
  ...play,
  step,
  reached: Math.max(play.reached, step),
});

export const withChoice = (play: Play, values: number[]): Play => ({
  ...play,
  choices: indices(Math.max(play.choices.length, play.step + 1)).map((step) =>
    step === play.step ? values : (play.choices[step] ?? []),
  ),
  hindsight: play.hindsight + Number(inflowsSeenAt(play.reached) > inflowsSeenAt(play.step)),
});

/** From the start, by a player who remembers what came. */
export const replayed = ({ of, reached }: Play): Play => ({ ...NEW_PLAY, of, reached });

export const movesOf = (choices: Play['choices'], stages: number): Move[] =>
  indices(stages).map((stage) => ({
    commitments: choices[2 * stage] ?? [],
    keep: choices[2 * stage + 1] ?? [],
  }));
