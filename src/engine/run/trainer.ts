import { isRiskAverse } from '../case/risk';
import { STREAMS } from '../inflow/sampling';
import type { Numbers } from '../lp/growing-array';
import { policyShape } from '../model/state';
import type { TrainingPlan } from '../results/plan';
import type { TrainedPolicy } from '../results/policy';
import type { Estimate, StopReason, Training } from '../results/results';
import { halvesOf, nextPass, type Pass, type Schedule } from '../sddp/schedule';
import { choosePaths } from '../simulation/paths';
import { CutLog } from './cut-log';
import type { Session } from './session';
import { SharedPass } from './shared-pass';
import { evaluatePolicy } from './simulator';
import { stoppingRules, type Evaluation, type StoppingRule } from './stopping';

// None of these changes a result: they say only where the passes are made.
/** How long a worker makes passes before it reports. */
const MILLISECONDS_PER_JOB = 60;
/** In seconds: a pass that would keep Stop waiting, and the halves or the stage that are worth their messages to more workers. */
const SHARED_FROM = { anyPass: 0.5, halves: 0.005, stage: 0.003 };

export interface Course {
  schedule: Schedule;
  /** Why training must end now, if it must. */
  interruption(): 'user' | 'time' | undefined;
  onProgress(): void;
}

/** Leads one policy's training: has workers make its passes, gathers their cuts, and keeps its record. */
export class Trainer {
  readonly cuts: CutLog;
  readonly shape: ReturnType<typeof policyShape>;
  /** The first makes whole passes, and the others join in those that are shared. */
  readonly workers: number[];
  record: Training;
  hasBound = false;
  /** The pass that is under way in steps. It is kept across a Stop. */
  private shared?: SharedPass;
  private secondsPerIteration = 0;
  private readonly evaluations = new Map<StopReason, Evaluation & { iteration: number }>();

  constructor(
    readonly plan: TrainingPlan,
    private readonly session: Session,
    trainings: number,
  ) {
    const { method, position } = plan;
    const { theCase, workerCount, goesInRounds } = session;
    this.shape = policyShape(theCase, method);
    this.cuts = new CutLog(method);
    // The last stage problem gets no cuts, but a policy lists it.
    this.cuts.appendTo(this.shape.problemCount - 1, new Float64Array(0));
    this.record = { method, iterations: 0, lowerBound: 0, bounds: [], costs: [], seconds: 0 };
    const own = [...Array(workerCount).keys()].filter((worker) => worker % trainings === position);
    this.workers = own.length === 0 ? [0] : goesInRounds ? own : own.slice(0, 1);
  }

  /** With the part of a pass that is done. */
  get iterationsDone(): number {
    return this.record.iterations + (this.shared ? this.shared.pass.width * this.shared.shareDone : 0);
  }

  /** Undefined until it has begun, or inherited. */
  policy(): TrainedPolicy | undefined {
    const { record, session, shape } = this;
    const cuts = this.cuts.all();
    if (!this.hasBound && cuts.every(({ length }) => length === 0)) return undefined;
    const { method, iterations } = record;
    return { case: session.theCase, method, iterations, cutWidth: shape.cutWidth, cuts };
  }

  /** Starts from valid cuts, which count as `iterations` of work. `earlier` is the record of how they were made. */
  inherit(cuts: Numbers[], iterations: number, earlier?: Training): void {
    this.cuts.append(cuts);
    // Saved cuts may be newer than the record that was saved with them.
    const stopReason = earlier?.iterations === iterations ? earlier.stopReason : undefined;
    this.note({ ...earlier, iterations, stopReason });
    this.hasBound = earlier?.iterations === iterations;
  }

  /** The record is replaced and never changed, so that results can share it. */
  note(changes: Partial<Training>): void {
    this.record = { ...this.record, ...changes };
  }

  noteCost(iteration: number, { mean, halfWidth }: Estimate): void {
    const others = this.record.costs.filter((point) => point.iteration !== iteration);
    this.note({
      costs: [...others, { iteration, mean, halfWidth }].sort((a, b) => a.iteration - b.iteration),
    });
  }

  /** Trains up to the end of a round, unless it finds a reason to stop, which it then notes. */
  async trainTo(end: number, course: Course): Promise<void> {
    const { session } = this;
    const rules =
      session.goesInRounds || session.isSmallTree
        ? []
        : stoppingRules(session.settings, isRiskAverse(session.theCase));
    if (!this.hasBound && this.record.iterations > 0) await this.makePasses(course, 0);
    while (!this.record.stopReason) {
      const { iterations } = this.record;
      const isOver = iterations >= end;
      const stopReason =
        (await this.ruleMet(rules)) ?? (isOver || !this.hasBound ? undefined : course.interruption());
      this.note({ stopReason });
      if (stopReason || isOver) break;
      const until = Math.min(end, ...rules.map((rule) => rule.nextCheck(iterations)));
      const pass = nextPass(course.schedule, iterations, until);
      await (this.shared || this.isWorthSharing(pass)
        ? this.takeStep(course, pass)
        : this.makePasses(course, until));
      course.onProgress();
    }
  }

  private isWorthSharing(pass: Pass): boolean {
    const seconds = pass.width * this.secondsPerIteration;
    const paysInHalves = halvesOf(pass).length > 1 && seconds > SHARED_FROM.halves;
    const pays = this.workers.length > 1 && (paysInHalves || this.isWorthMeeting(pass));
    return this.session.goesInRounds && (pays || seconds > SHARED_FROM.anyPass);
  }

  private isWorthMeeting({ width }: Pass): boolean {
    return width * this.secondsPerIteration > SHARED_FROM.stage * this.shape.problemCount;
  }

  /** Whole passes in one worker. With none to make, it finds the bound. */
  private async makePasses({ schedule }: Course, until: number): Promise<void> {
    const [worker] = this.workers;
    const done = this.record.iterations;
    const { servesInconsistent } = this.plan;
    const job = {
      schedule,
      servesInconsistent,
      done,
      until,
      milliseconds: this.hasBound ? MILLISECONDS_PER_JOB : 0,
    };
    const { answer, seconds } = await this.session.work(worker, 'passes', this.cuts, job);
    this.cuts.append(answer.cuts, worker);
    for (const { iteration, exactCost: mean } of answer.passes)
      if (mean !== undefined && iteration > 1) this.noteCost(iteration - 1, { mean, halfWidth: 0 });
    const made = (answer.passes.at(-1)?.iteration ?? done) - done;
    if (made > 0 && this.hasBound) this.secondsPerIteration = seconds / made;
    this.notePasses(answer.passes, answer.lowerBound);
    this.note({
      seconds: this.record.seconds + seconds,
      ...(answer.boundsMet && { stopReason: 'boundsMet' }),
    });
  }

  /** One step of a shared pass, and after its last the bound. */
  private async takeStep(course: Course, pass: Pass): Promise<void> {
    const { session, cuts, workers, plan, shape } = this;
    const job = {
      session,
      cuts,
      problems: shape.problemCount - 1,
      servesInconsistent: plan.servesInconsistent,
    };
    const shared = (this.shared ??= new SharedPass(
      pass,
      job,
      workers,
      this.isWorthMeeting(halvesOf(pass)[0]),
    ));
    const started = session.now();
    await shared.step();
    this.note({ seconds: this.record.seconds + session.now() - started });
    if (!shared.made) return;
    for (const made of shared.made) cuts.append(made);
    await this.makePasses(course, 0);
    const { lowerBound } = this.record;
    this.notePasses([{ iteration: shared.pass.first + shared.pass.width, lowerBound }], lowerBound);
    this.shared = undefined;
  }

  /** Every bound is valid, so the best so far is. */
  private notePasses(passes: Training['bounds'], latest: number): void {
    let { lowerBound } = this.record;
    const added = passes.map((pass) => ({
      iteration: pass.iteration,
      lowerBound: (lowerBound = Math.max(lowerBound, pass.lowerBound)),
    }));
    this.note({ lowerBound: Math.max(lowerBound, latest) });
    this.hasBound = true;
    if (added.length === 0) return;
    const bounds = [...this.record.bounds, ...added];
    this.note({ bounds, iterations: added[added.length - 1].iteration, distance: undefined });
  }

  /** Simulates the policy for each rule that is due. One that a Stop cuts short is still due afterwards. */
  private async ruleMet(rules: StoppingRule[]): Promise<StopReason | undefined> {
    const { iterations: iteration, lowerBound } = this.record;
    for (const rule of rules) {
      const previous = this.evaluations.get(rule.reason);
      if (rule.nextCheck(iteration - 1) !== iteration || previous?.iteration === iteration) continue;
      const paths = choosePaths(this.session.theCase, rule.paths, STREAMS.firstEvaluation + iteration);
      const cost = await evaluatePolicy(this.session, { policy: this.plan.name, cuts: this.cuts, paths });
      if (!cost) return 'user';
      this.noteCost(iteration, cost);
      this.evaluations.set(rule.reason, { iteration, lowerBound, cost });
      if (rule.isMet({ lowerBound, cost }, previous)) return rule.reason;
    }
    return undefined;
  }
}
