// Effort is counted in iterations: one is a path forward, and a cut for each stage backward.

export interface Pass {
  /** The iterations before it. Its paths are numbered from here. */
  first: number;
  width: number;
  /** The pass that opens a round, and also goes where earlier policies went. */
  isWide?: boolean;
}

/** Passes of a fixed `width`, or without one, rounds that double the cuts up to `limit`. */
export interface Schedule {
  limit: number;
  width?: number;
}

/**
 * After a wide pass the policy heads for wherever its new cuts are too low. Each narrow pass mends some of those
 * places, and it is the number of passes that closes them, not the number of cuts.
 */
const NARROW_PASSES = 16;
/** A smaller round has too few cuts for a wide pass as well. */
const SMALLEST_WITH_WIDE_PASS = 16;
const NARROWEST_IN_HALVES = 4;

/** The iterations at which the rounds end. Those of a run twice as long start with the same. */
export function roundEnds({ limit, width }: Schedule): number[] {
  const ends = [limit];
  while (width === undefined && ends[0] > 1) ends.unshift(Math.ceil(ends[0] / 2));
  return ends;
}

/** The pass that follows `done` iterations. It goes no further than `until`. */
export function nextPass(schedule: Schedule, done: number, until: number): Pass {
  if (schedule.width !== undefined) return { first: done, width: Math.min(schedule.width, until - done) };
  const ends = [0, ...roundEnds(schedule)];
  const round = ends.findIndex((end) => end > done);
  const [from, to] = [ends[round - 1], ends[round]];
  const wideEnd = to - from < SMALLEST_WITH_WIDE_PASS ? from : Math.floor((from + to) / 2);
  if (done < wideEnd) return { first: done, width: wideEnd - done, isWide: true };
  const narrowEnds = Array.from({ length: NARROW_PASSES }, (_, pass) =>
    Math.ceil(wideEnd + ((to - wideEnd) * (pass + 1)) / NARROW_PASSES),
  );
  return { first: done, width: Math.min(...narrowEnds.filter((end) => end > done)) - done };
}

/**
 * A round's narrow pass is made as two halves, each blind to the other's new cuts. That loses nothing that can be
 * measured, and lets two workers go through all the stages without waiting for each other.
 */
export function halvesOf(pass: Pass): Pass[] {
  const { first, width, isWide } = pass;
  if (isWide || width < NARROWEST_IN_HALVES) return [pass];
  const half = Math.ceil(width / 2);
  return [
    { first, width: half },
    { first: first + half, width: width - half },
  ];
}
