import { create } from 'zustand';
import { readAddress, writeAddress } from './address';
import { EMBED_PREFIX, embedding } from './embedding';
import { hrefOf, useViewStore } from './view';

/** Where the user is within a screen, such as a step of a training, as the options of a link to it. */
export interface Place {
  options: string;
  /** A player's moves and a student's answers are: they outlast a reload, but stay out of an address that may be copied. */
  isPersonal: boolean;
}

const NOWHERE: Place = { options: '', isPersonal: false };

/** That of the screen on show. */
export const usePlaceStore = create<Place>(() => NOWHERE);

/** Safari refuses more than 100 changes of the history in 30 seconds, which a dragged slider would make. */
const WRITES = { burst: 24, thenEveryMs: 400 };

let nextWrite = -Infinity;
let pending: ReturnType<typeof setTimeout> | undefined;
let leftAtReload: unknown = globalThis.history?.state?.place;

function writeToHistory() {
  pending = undefined;
  const { route } = useViewStore.getState();
  // A link was just followed, and its screen is about to show.
  if (!embedding && readAddress(location.hash).route !== route) return;
  const { options, isPersonal } = usePlaceStore.getState();
  const shown = isPersonal ? '' : options;
  const frame = [...(embedding?.options ?? [])].filter(([name]) => name === 'lang' || name === 'case');
  const address = writeAddress(route, new URLSearchParams(frame), shown);
  const hash = embedding ? EMBED_PREFIX + address : hrefOf(address);
  history.replaceState(isPersonal ? { place: options } : null, '', hash);
}

export function notePlace(place: Place): void {
  usePlaceStore.setState(place);
  if (pending) return;
  const now = performance.now();
  nextWrite = Math.max(nextWrite, now - WRITES.burst * WRITES.thenEveryMs) + WRITES.thenEveryMs;
  if (nextWrite <= now) writeToHistory();
  else pending = setTimeout(writeToHistory, nextWrite - now);
}

export function leavePlace(): void {
  clearTimeout(pending);
  pending = undefined;
  usePlaceStore.setState(NOWHERE);
}

/** The personal place that the page was reloaded at. It is given once, so that Back never brings an older one. */
export function takePlaceAtReload(): string {
  const place = typeof leftAtReload === 'string' ? leftAtReload : '';
  leftAtReload = undefined;
  return place;
}
