import { useEffect, useEffectEvent, useState } from 'react';
import { clamp } from '../../../engine/basics';
import { useArrowKeys } from './use-arrow-keys';

export interface Playback {
  playing: boolean;
  /** Plays from here, or from the start if this is the end; or pauses. */
  toggle(): void;
  /** Pauses, and moves to the nearest position there is. */
  seek(position: number): void;
}

/** Moves through positions 0 to `last`, by hand, by arrow key or on a timer. */
export function usePlayback(
  position: number,
  last: number,
  goTo: (position: number) => void,
  milliseconds: number,
): Playback {
  const [playing, setPlaying] = useState(false);
  const advance = useEffectEvent(() => {
    goTo(Math.min(position + 1, last));
    if (position + 1 >= last) setPlaying(false);
  });
  useEffect(() => {
    if (!playing) return undefined;
    const timer = setInterval(advance, milliseconds);
    return () => clearInterval(timer);
  }, [playing, milliseconds]);

  function seek(to: number) {
    setPlaying(false);
    goTo(clamp(to, 0, last));
  }
  function toggle() {
    if (!playing && position >= last) goTo(0);
    setPlaying(!playing);
  }
  useArrowKeys((direction) => seek(position + direction));
  return { playing, toggle, seek };
}
