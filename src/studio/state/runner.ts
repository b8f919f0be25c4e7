import { type Case, isSmallTree } from '../../engine/case';
import { isSame } from '../../engine/basics';
import {
  Run,
  scopeOf,
  type Progress,
  type RunOptions,
  type RunSettings,
  type StudyResult,
} from '../../engine/study';
import { enginePool } from './engine';
import { differInLabelsAlone, isComplete, isReproducible, newId, type Outcome } from './outcome';
import { keepRun, ownRun, runToResume } from './run-table';

/** Redrawing the page more often than this would take a core from the solver. */
const UPDATE_EVERY_MS = 250;

/** A run that the page wants. */
export interface Want {
  case: Case;
  settings: RunSettings;
  /** It is to be set against another, so only the run that these settings make from nothing will do. */
  mustBeOwn?: boolean;
  /** An imported policy to start from, and its file's name. */
  from?: Pick<Outcome, 'policies' | 'parent'>;
  previews?: boolean;
}

interface Job extends Pick<Outcome, 'id' | 'parent'> {
  want: Want;
  run: Run;
  state: 'running' | 'stopping' | 'ended';
  latest?: StudyResult;
}

/** Works on one run at a time, and writes how far it has got in the table. */
export class Runner {
  progress?: Progress;
  /** Kept after its end, since only a live run has the warm starts with which passes of a fixed width go on exactly. */
  private job?: Job;
  private shown = { at: -Infinity, simulations: {} };

  /** `onNews` hears of each change, and of the want that failed. */
  constructor(private readonly onNews: (failure?: { want: Want; error: unknown }) => void) {}

  get working(): Want | undefined {
    return this.job?.state === 'ended' ? undefined : this.job?.want;
  }

  get isStopping(): boolean {
    return this.job?.state === 'stopping';
  }

  isWorkingOn(want: Want): boolean {
    const { working, job } = this;
    const isFit = !want.mustBeOwn || !job?.latest || isReproducible(job.latest);
    return (
      working !== undefined &&
      !this.isStopping &&
      isFit &&
      isSame(working.settings, want.settings) &&
      differInLabelsAlone(working.case, want.case)
    );
  }

  /** Goes on from the furthest run in the table that leads there. */
  async start(want: Want): Promise<void> {
    if (this.working) this.release();
    const { case: theCase, settings, mustBeOwn, from } = want;
    let earlier = from ? undefined : runToResume(theCase, settings);
    const live = this.job?.id === earlier?.id ? this.job?.run : undefined;
    if (mustBeOwn && earlier && !(isReproducible(earlier.result) && (live || earlier.result.rounds)))
      earlier = undefined;
    if (!earlier || !live) this.release();
    const replaced =
      earlier && isSame(earlier.settings, settings) ? earlier : from ? undefined : ownRun(theCase, settings);
    let job: Job | undefined;
    try {
      const start = { reuse: (from ?? earlier)?.policies, resumes: earlier };
      const run = this.job?.run ?? this.createRun(want, start);
      job = this.job = {
        want,
        run,
        id: replaced?.id ?? newId(),
        parent: (from ?? earlier)?.parent,
        state: 'running',
      };
      const result = await run.start(settings);
      if (this.job !== job) return;
      job.state = 'ended';
      this.keep(job, result, !isComplete(result));
      this.onNews();
    } catch (error) {
      if (this.job !== job) return;
      this.release();
      this.onNews({ want, error });
    }
  }

  /** Ends the run soon, with figures to show. */
  stop(): void {
    if (this.job?.state !== 'running') return;
    this.job.state = 'stopping';
    this.job.run.stop();
  }

  /** Ends the run at once, and frees the workers. What it has learnt stays in the table. */
  release({ keeps = true } = {}): void {
    const { job } = this;
    [this.job, this.progress] = [undefined, undefined];
    job?.run.dispose();
    if (keeps && job?.latest && job.state !== 'ended') this.keep(job, job.latest);
  }

  private createRun({ case: theCase, settings, previews }: Want, start: RunOptions): Run {
    const onUpdate = (result: StudyResult, progress: Progress) => {
      const { job, shown } = this;
      // A small tree ends before anyone could watch.
      if (job?.run !== run || isSmallTree(theCase)) return;
      job.latest = result;
      if (result.simulations === shown.simulations && performance.now() - shown.at < UPDATE_EVERY_MS) return;
      this.shown = { at: performance.now(), simulations: result.simulations };
      this.progress = progress;
      this.keep(job, result);
      queueMicrotask(this.onNews);
    };
    const run = new Run(theCase, settings, enginePool, {
      ...start,
      scope: scopeOf(settings.method),
      previews,
      onUpdate,
    });
    return run;
  }

  private keep({ id, parent, want, run }: Job, result: StudyResult, isStopped?: boolean): void {
    keepRun({
      id,
      case: want.case,
      settings: want.settings,
      result,
      policies: run.policies(),
      parent,
      isStopped,
    });
  }
}
