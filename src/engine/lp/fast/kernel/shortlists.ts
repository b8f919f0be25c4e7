import { CutSearch, CutTable } from './cut-table';

const UNFILLED: f32 = -1;
/** A share of a list's depth. */
const NEAR: f32 = 0.5;

/**
 * A search of a large pool that is approximate and far less than linear. Some cuts are landmarks, each with the
 * point at which it was made. The highest landmark at a point says which neighbourhood the point is in, and only
 * the cuts that come nearest to the top at that landmark's point are then scanned.
 */
export class Shortlists extends CutSearch {
  private readonly landmarks: CutTable;
  private readonly lists: Array<CutTable> = [];
  /** How far below the top each list reaches. It is filled when first needed, but from the pool alone, so that history leaves no trace. */
  private readonly depths: Array<f32> = [];
  private readonly point: StaticArray<f64>;
  private points: usize = 0;
  private listLength: i32 = 0;

  constructor(
    private readonly all: CutTable,
    private readonly cuts: Array<StaticArray<f64>>,
    private readonly dimension: i32,
  ) {
    super();
    this.landmarks = new CutTable(cuts, dimension);
    this.point = new StaticArray<f64>(dimension);
  }

  /** `landmarks` holds, for each, the number of its cut and then its point. */
  load(landmarks: usize, count: i32, listLength: i32): void {
    this.points = landmarks;
    this.listLength = listLength;
    this.landmarks.clear();
    for (let landmark = 0; landmark < count; landmark++) {
      this.landmarks.add(i32(load<f64>(this.addressOf(landmark))));
      if (landmark == this.lists.length) {
        this.lists.push(new CutTable(this.cuts, this.dimension));
        this.depths.push(UNFILLED);
      }
      this.depths[landmark] = UNFILLED;
    }
  }

  get isEmpty(): bool {
    return this.landmarks.isEmpty;
  }

  highest(point: StaticArray<f64>): i32 {
    const landmark = this.landmarks.roughlyHighest(point);
    if (landmark < 0) return -1;
    const list = this.lists[landmark];
    if (this.depths[landmark] == UNFILLED) {
      memory.copy(changetype<usize>(this.point), this.addressOf(landmark) + 8, 8 * this.dimension);
      this.depths[landmark] = this.all.copyHighest(this.point, this.listLength, list);
    }
    const place = list.roughlyHighest(point);
    // Where the landmark has fallen far behind, as in a rare drought, the point is outside its neighbourhood.
    const isNear = list.top - this.landmarks.top <= NEAR * this.depths[landmark];
    return place >= 0 && isNear ? list.members[place] : this.all.highest(point);
  }

  private addressOf(landmark: i32): usize {
    return this.points + 8 * usize(landmark * (this.dimension + 1));
  }
}
