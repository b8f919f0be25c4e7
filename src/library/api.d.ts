// The public API of headwater-studio, written by `npm run api`. A changed or deleted line may break a user.

export type Case = {
  format: 1;
  name: string;
  horizon: {
    stages: number;
    reportStages?: number;
    firstSeason?: number;
    firstYear?: number;
    hoursPerStage?: number;
    discountRate?: number;
    volumePerFlow?: number;
    blocks?: {
      id: string;
      share: Series;
    }[];
  };
  buses: {
    id: string;
    demand?: Series;
    blockFactors?: Series[];
    deficit?: {
      cost: number;
      depth?: number;
    }[];
  }[];
  thermals: {
    id: string;
    bus: string;
    cost: Series;
    max: Series;
    fuel?: string;
    emissions?: number;
    min?: Series;
    firstStage?: boolean;
    leadStages?: number;
  }[];
  $schema?: string;
  notes?: string;
  units?: {
    money?: string;
    power?: string;
    storage?: string;
  };
  lines?: {
    id: string;
    from: string;
    to: string;
    capacity: Series;
    reverseCapacity?: Series;
    reactance?: number;
    cost?: number;
  }[];
  hydros?: {
    id: string;
    bus: string;
    maxStorage: Series;
    initialStorage: number;
    maxTurbine: Series;
    minStorage?: Series;
    productivity?: number;
    downstream?: string;
    spillTo?: null | string;
    spillCost?: number;
    minOutflow?: Series;
    shortfallCost?: number;
    finalTarget?: {
      storage: number;
      cost: number;
    };
  }[];
  renewables?: {
    id: string;
    bus: string;
    available: Series;
    blockFactors?: Series[];
  }[];
  carbonPrice?: Series;
  finalValue?: {
    upTo: number;
    value: number;
  }[];
  inflows?: Inflows;
  risk?: {
    lambda: number;
    alpha: number;
  };
};

/** A probability, and the ends of its 95% interval over the sampled paths. They meet when the tree was enumerated. */
export type Chance = {
  probability: number;
  low: number;
  high: number;
};

export interface ChanceOptions extends RunOptions {
  /** Of the consistent policy. With `hd` there is only the planning one. Default: `dh-aggregated`. */
  method?: 'dh-aggregated' | 'dh-augmented' | 'dh-two-stage' | 'hd';
}

/** A fan, and a level to pass: give `above` or `below`. */
export interface ChanceQuestion {
  above?: number;
  below?: number;
  /** The span's first and last stage, from 1. Default: all the reported ones. */
  from?: number;
  to?: number;
  quantity:
    | 'curtailment'
    | 'deficit'
    | 'firstStageThermal'
    | 'hydro'
    | 'outflowShortfall'
    | 'percentFull'
    | 'renewable'
    | 'secondStageThermal'
    | 'spotPrice'
    | 'storage'
    | 'storedEnergy';
  bus?: string;
  /** For `storage`, `storedEnergy`, `percentFull` and `outflowShortfall`. */
  hydro?: string;
  /** For `spotPrice`. */
  block?: string;
}

/** The same, with what lies behind it. */
export interface ChancesOnPaths {
  /** Each path's probability, and its value in each reported stage. */
  paths: {
    planning?: {
      probability: number;
      values: number[];
    }[];
    inconsistent?: {
      probability: number;
      values: number[];
    }[];
    consistent?: {
      probability: number;
      values: number[];
    }[];
  };
  policies: {
    planning?: {
      /** In at least one stage of the span. */
      anyTime: Chance;
      /** In each reported stage. */
      byStage: Chance[];
    };
    inconsistent?: {
      /** In at least one stage of the span. */
      anyTime: Chance;
      /** In each reported stage. */
      byStage: Chance[];
    };
    consistent?: {
      /** In at least one stage of the span. */
      anyTime: Chance;
      /** In each reported stage. */
      byStage: Chance[];
    };
  };
  side: 'above' | 'below';
  level: number;
  from: number;
  to: number;
}

export interface CompareResult {
  scenarios: Scenario[];
}

/** A mean with its 95% interval. The half-width is 0 when the tree was enumerated. */
export interface Estimate {
  mean: number;
  halfWidth: number;
}

export interface FitOptions {
  /** Lags, from 0 to 12, or `auto` to pick them by season. Default: 1. */
  order?: 'auto' | number;
  /** Default: `multiplicative`. */
  noise?: 'additive' | 'multiplicative';
  /** PAR(p), or the years as they were. Default: `par`. */
  model?: 'par' | 'scenarios';
  /** The length of the case's stages. Default: `week` for a weekly record, and otherwise `month`. */
  period?: 'day' | 'month' | 'week';
  /** The month, week or day of the case's first stage. Default: 1. */
  firstSeason?: number;
  /** The year of that stage, so that it follows that year's inflows. Default: the latest. */
  firstYear?: number;
  /** What comes before that stage. Default: `record`. */
  start?: 'mean' | 'record';
  signal?: AbortSignal;
  /** The first year to use. */
  from?: number;
  /** The last year to use. */
  to?: number;
  /** Settles numbers such as 1.350. */
  decimal?: 'comma' | 'point';
  /** Settles dates such as 01/02/1989. */
  dateOrder?: 'dmy' | 'mdy';
  /** The heading of the inflow column, where long rows have several. */
  column?: string;
  /** Settles a year that starts in another month than January: the calendar year that names it. */
  yearNamedBy?: 'end' | 'start';
  /** Settles times such as 1988-12-31 12:00 UTC, which may be the next day's local midnight. */
  lateStamps?: 'next-day' | 'same-day';
  /** Settles words such as "dry" in place of values. */
  codes?: 'missing' | 'zero';
  /** Called with each sentence on what was missing, left out or assumed. */
  onNote?: (note: string) => void;
}

/** An inflow record: the text of a CSV file, or the bytes of a CSV or xlsx file. */
export type History =
  | Uint8Array
  | string
  | {
      content: Uint8Array | string;
      /** The hydro whose inflows these are, for a file that names no series. */
      id?: string;
      /** The file's name, for messages. */
      name?: string;
    };

export type Inflows =
  | {
      kind: 'par';
      noise: 'additive' | 'multiplicative';
      initial: {
        [key: string]: number[];
      };
      seasons: {
        mean: {
          [key: string]: number;
        };
        phi: {
          [key: string]: number[];
        };
        openings: {
          noise: {
            [key: string]: number;
          };
          renewableFactor?: {
            [key: string]: number;
          };
          demandFactor?: {
            [key: string]: number;
          };
          probability?: number;
        }[];
      }[];
    }
  | {
      kind: 'scenarios';
      seasons: {
        inflow: {
          [key: string]: number;
        };
        renewableFactor?: {
          [key: string]: number;
        };
        demandFactor?: {
          [key: string]: number;
        };
        probability?: number;
      }[][];
    };

/** Expected totals over the reported stages. `cost` is discounted as the policy's is; `energy` is not. */
export interface PlantTotals {
  energy: number;
  /** With the price of its carbon. */
  cost: number;
  /** Its output at its bus's spot prices, discounted likewise. */
  revenue: number;
}

/** Expected values over all the paths. Lists of numbers are by reported stage. */
export interface PolicyBreakdown {
  /** These add up to the policy's cost. `fuel` is what is burnt above the plants' minimum outputs. */
  costs: {
    deficit: number;
    fuel: number;
    mustRun: number;
    carbon: number;
    slacks: number;
    other: number;
  };
  /** These add up to the buses' bills. `unserved` is the demand not met, less any surplus, at spot prices. */
  revenues: {
    lines: number;
    hydros: number;
    thermals: number;
    renewables: number;
    unserved: number;
  };
  /** By id. Divide by `years` for an even amount a year; it is `null` if the stages have no length in the calendar. */
  earnings: {
    lines: {
      [key: string]: {
        /** For a line, its rent: the flow times the difference in price along it. */
        revenue: number;
        /** The revenue less the cost of fuel and carbon. */
        margin: number;
        /** What one more unit of its power, in every stage, would save the system. */
        worth: number;
      };
    };
    hydros: {
      [key: string]: {
        /** For a line, its rent: the flow times the difference in price along it. */
        revenue: number;
        /** The revenue less the cost of fuel and carbon. */
        margin: number;
        /** What one more unit of its power, in every stage, would save the system. */
        worth: number;
      };
    };
    thermals: {
      [key: string]: {
        /** For a line, its rent: the flow times the difference in price along it. */
        revenue: number;
        /** The revenue less the cost of fuel and carbon. */
        margin: number;
        /** What one more unit of its power, in every stage, would save the system. */
        worth: number;
      };
    };
    renewables: {
      [key: string]: {
        /** For a line, its rent: the flow times the difference in price along it. */
        revenue: number;
        /** The revenue less the cost of fuel and carbon. */
        margin: number;
        /** What one more unit of its power, in every stage, would save the system. */
        worth: number;
      };
    };
  } & {
    years: null | number;
  };
  plants: {
    [key: string]: {
      capacityFactor: number;
      /** The parts of the energy and the cost that minimum outputs force. */
      mustRunEnergy: number;
      mustRunCost: number;
    };
  };
  /** A plant that names no fuel stands alone, under its id. `generation` is the mean power. */
  fuels: (PlantTotals & {
    capacityFactor: number;
    /** The parts of the energy and the cost that minimum outputs force. */
    mustRunEnergy: number;
    mustRunCost: number;
  } & {
    name: string;
    generation: number[];
  })[];
  /** The storage at a stage's end, and the flows through the turbines and past them. */
  reservoirs: {
    [key: string]: {
      storage: number[];
      release: number[];
      spill: number[];
    };
  };
  /** `bill`: the demand valued at spot prices, discounted. `price`: the flat price that gives the same bill. */
  buses: {
    [key: string]: {
      bill: number;
      price: number;
    };
  };
  /** What 10% on each price would cost if nothing were dispatched differently, dearest first. */
  ranking: {
    plants: {
      name: string;
      cost: number;
    }[];
    fuels: {
      name: string;
      cost: number;
    }[];
  };
}

/** In the case's own money. With `paths: 0`, what needs a simulation is `null`. */
export interface PolicyResult {
  /** Of the training whose cuts it uses. */
  method: 'dh-aggregated' | 'dh-augmented' | 'dh-two-stage' | 'hd';
  iterations: number;
  stopReason: 'boundsMet' | 'close' | 'gap' | 'iterations' | 'memory' | 'stable' | 'time' | 'user';
  /** How many were simulated. */
  paths: number;
  /** Over the reported stages. */
  cost: TotalEstimate | null;
  /** Over the whole horizon. */
  fullCost: Estimate | null;
  /** Share of the paths with a deficit in a reported stage. */
  deficitProbability: null | number;
  /** The ends of its 95% interval, over the paths. */
  deficitRange: null | {
    low: number;
    high: number;
  };
  /** Expected tonnes over the reported stages, not discounted. */
  emissions: null | number;
  /** A sentence for each entry of `unserved` and `slacks`. */
  warnings: string[];
  /** The last-resort slacks in use. */
  slacks: {
    kind: 'missingOutflow' | 'missingWater' | 'surplusPower' | 'unservedLoad';
    /** The id of the bus, or of the hydro for missing water or outflow. */
    place: string;
    /** First and last stage in which it was used, from 1. */
    firstStage: number;
    lastStage: number;
    /** The most used in one stage of one path: power, storage for missing water, or flow for missing outflow. */
    largest: number;
    /** Share of the paths that used it. */
    probability: number;
    /** The mean number of stages in which a path used it. Earlier releases saved neither this nor the next. */
    stages?: number;
    /** Whether even the largest use was under a thousandth of a typical demand, or of the water that would meet it. */
    isMinor?: boolean;
  }[];
  /** Each bus that leaves a tenth or more of its demand unserved. */
  unserved: {
    bus: string;
    share: number;
  }[];
  /** Each thermal plant, by id. */
  plants: null | {
    [key: string]: PlantTotals;
  };
  breakdown: PolicyBreakdown | null;
  /** Energy used and energy curtailed, and the latter's share of all that was available. */
  renewables?: {
    energy: number;
    curtailed: number;
    curtailedShare: number;
  };
  /** The spot price in each load block, as a mean over the stages: of the whole system, and of each bus. */
  blockPrices?: {
    block: string;
    price: number;
    buses: {
      bus: string;
      price: number;
    }[];
  }[];
  /** The flow short of each minimum outflow, as a mean over the stages. */
  outflowShortfalls?: {
    hydro: string;
    flow: number;
  }[];
  /** The storage short of each final target, and the share of the paths that fall short. */
  finalShortfalls?: {
    hydro: string;
    storage: number;
    probability: number;
  }[];
}

export interface Progress {
  phase: 'simulating' | 'training';
  /** Of the whole call, from 0 to 1. */
  fraction: number;
  /** Absent until the pace is known. */
  secondsLeft?: number;
  /** The trainings that have begun. */
  trainings: {
    method: 'dh-aggregated' | 'dh-augmented' | 'dh-two-stage' | 'hd';
    iterations: number;
    lowerBound: number;
  }[];
}

export interface RunOptions {
  /** Settings for whatever is not given. Default: `dissertation`. */
  preset?: 'dissertation' | 'quick' | 'standard' | 'thorough';
  /** The most iterations of each training, in place of the preset's stopping rule. */
  iterations?: number;
  /** Paths to simulate; 0 skips the simulation. */
  paths?: 'all' | number;
  /** Default: 1. */
  seed?: number;
  /** Seconds after which training stops. */
  timeLimit?: number;
  /** Stops training when the bounds are within this share of each other. */
  gapTarget?: number;
  /** How far forward passes lean toward droughts, from 0 to 2. */
  dryTilt?: number;
  /** The paths in every pass, in place of the preset's rounds. Changes the result. */
  lanes?: number;
  /** Threads to use. Never changes the result. Default: one per core, up to 8. */
  workers?: number;
  /** `highs` turns the fast path off. Default: `auto`. */
  solver?: 'auto' | 'highs';
  /** Ends the workers, and rejects the call with the signal's reason. */
  signal?: AbortSignal;
  /** Called about ten times a second at most, and once at the end. */
  onProgress?: (progress: Progress) => void;
}

export interface Scenario {
  name: string;
  /** This case's cost less the base's. The intervals allow for the training as well as the paths. */
  change: {
    planning: Estimate;
    inconsistent: Estimate;
    consistent: Estimate;
  };
  /** The estimate with the greater weight in each change. */
  basis: {
    planning: 'anchored' | 'difference' | 'exact' | 'slopes';
    inconsistent: 'anchored' | 'difference' | 'exact' | 'slopes';
    consistent: 'anchored' | 'difference' | 'exact' | 'slopes';
  };
  /** The changes in the differences between the policies. */
  differences: {
    gap: Estimate;
    benefit: Estimate;
    evosai: Estimate;
  };
  /** The changes in the risk-adjusted cost, where slopes give them: on a large risk-averse case. */
  riskAdjusted: null | {
    planning: Estimate;
    consistent: Estimate;
  };
  /** Who runs and who pays under the consistent policy. */
  explanation: {
    /** Energy over the reported stages, from the largest rise to the largest fall. */
    fuels: ({
      before: number;
      after: number;
      change: number;
      /** About how far the luck of training alone moves it: a rule of thumb, and no interval. 0 on solved trees. */
      noise: number;
      /** Whether the change is beyond that. Show no other as a finding. */
      isReal: boolean;
    } & {
      name: string;
    })[];
    plants: ({
      before: number;
      after: number;
      change: number;
      /** About how far the luck of training alone moves it: a rule of thumb, and no interval. 0 on solved trees. */
      noise: number;
      /** Whether the change is beyond that. Show no other as a finding. */
      isReal: boolean;
    } & {
      name: string;
    })[];
    hydro: {
      before: number;
      after: number;
      change: number;
      /** About how far the luck of training alone moves it: a rule of thumb, and no interval. 0 on solved trees. */
      noise: number;
      /** Whether the change is beyond that. Show no other as a finding. */
      isReal: boolean;
    };
    /** Tonnes over the reported stages. */
    emissions: {
      before: number;
      after: number;
      change: number;
      /** About how far the luck of training alone moves it: a rule of thumb, and no interval. 0 on solved trees. */
      noise: number;
      /** Whether the change is beyond that. Show no other as a finding. */
      isReal: boolean;
    };
    buses: ({
      bill: {
        before: number;
        after: number;
        change: number;
        /** About how far the luck of training alone moves it: a rule of thumb, and no interval. 0 on solved trees. */
        noise: number;
        /** Whether the change is beyond that. Show no other as a finding. */
        isReal: boolean;
      };
      price: {
        before: number;
        after: number;
        change: number;
        /** About how far the luck of training alone moves it: a rule of thumb, and no interval. 0 on solved trees. */
        noise: number;
        /** Whether the change is beyond that. Show no other as a finding. */
        isReal: boolean;
      };
    } & {
      name: string;
    })[];
    /** All the buses' bills together. */
    bill: {
      before: number;
      after: number;
      change: number;
      /** About how far the luck of training alone moves it: a rule of thumb, and no interval. 0 on solved trees. */
      noise: number;
      /** Whether the change is beyond that. Show no other as a finding. */
      isReal: boolean;
    };
    /** These add up to the plain difference of the two runs' costs. `mustRun` owes nothing to training. */
    costs: {
      deficit: {
        before: number;
        after: number;
        change: number;
        /** About how far the luck of training alone moves it: a rule of thumb, and no interval. 0 on solved trees. */
        noise: number;
        /** Whether the change is beyond that. Show no other as a finding. */
        isReal: boolean;
      };
      fuel: {
        before: number;
        after: number;
        change: number;
        /** About how far the luck of training alone moves it: a rule of thumb, and no interval. 0 on solved trees. */
        noise: number;
        /** Whether the change is beyond that. Show no other as a finding. */
        isReal: boolean;
      };
      mustRun: {
        before: number;
        after: number;
        change: number;
        /** About how far the luck of training alone moves it: a rule of thumb, and no interval. 0 on solved trees. */
        noise: number;
        /** Whether the change is beyond that. Show no other as a finding. */
        isReal: boolean;
      };
      carbon: {
        before: number;
        after: number;
        change: number;
        /** About how far the luck of training alone moves it: a rule of thumb, and no interval. 0 on solved trees. */
        noise: number;
        /** Whether the change is beyond that. Show no other as a finding. */
        isReal: boolean;
      };
      slacks: {
        before: number;
        after: number;
        change: number;
        /** About how far the luck of training alone moves it: a rule of thumb, and no interval. 0 on solved trees. */
        noise: number;
        /** Whether the change is beyond that. Show no other as a finding. */
        isReal: boolean;
      };
      other: {
        before: number;
        after: number;
        change: number;
        /** About how far the luck of training alone moves it: a rule of thumb, and no interval. 0 on solved trees. */
        noise: number;
        /** Whether the change is beyond that. Show no other as a finding. */
        isReal: boolean;
      };
    };
  };
  /** Of this case's own run. */
  warnings: string[];
}

export type Series =
  | number[]
  | number
  | {
      base:
        | number[]
        | number
        | {
            byStage: number[];
          };
      growth?: {
        rate: number;
        every: number;
      };
      spells?: {
        from: number;
        value: number;
        to?: number;
      }[];
    }
  | {
      byStage: number[];
    };

export interface SolveOptions extends RunOptions {
  /** Default: `hd`. */
  method?: 'dh-aggregated' | 'dh-augmented' | 'dh-two-stage' | 'hd';
}

export interface SolveResult extends PolicyResult {
  /** Over the whole horizon; risk-adjusted if `riskAverse`. */
  lowerBound: number;
  /** How far that is under the policy's whole-horizon cost, as a share of it. `null` if `riskAverse`. */
  distance: Estimate | null;
  /** How far more training may move the figures: a long way if `unsettled`, a little if `nearly`. */
  settling: 'exact' | 'nearly' | 'preview' | 'settled' | 'unsettled';
  /** Of a run in rounds: each whole result on the way, the last being this one. */
  rounds?: ({
    iterations: number;
    paths: number;
  } & {
    gap?: Estimate;
    benefit?: Estimate;
    evosai?: Estimate;
  })[];
  riskAverse: boolean;
  /** How many LPs each solver answered. */
  solves: {
    fastPath: number;
    highs: number;
    precise?: number;
  };
}

/** Where a study starts from. What is left out stays as it is. */
export interface Start {
  /** The season of stage 1, from 1: in a monthly case, 4 is April. */
  season?: number;
  /** The calendar year of stage 1. */
  year?: number;
  /** How full the reservoirs are, from 0 at their minimum storage to 1 at their maximum. */
  full?:
    | number
    | {
        [key: string]: number;
      };
  /** The inflows before stage 1, as a share of their own seasons' means. */
  inflow?:
    | number
    | {
        [key: string]: number;
      };
}

export interface StudyOptions extends RunOptions {
  /** Of the consistent policy. Default: `dh-aggregated`. */
  method?: 'dh-aggregated' | 'dh-augmented' | 'dh-two-stage';
}

export interface StudyResult {
  planning: PolicyResult & {
    /** Over the whole horizon; risk-adjusted if `riskAverse`. */
    lowerBound: number;
    /** How far that is under the policy's whole-horizon cost, as a share of it. `null` if `riskAverse`. */
    distance: Estimate | null;
  };
  /** Operates with the planning policy's cuts, so it has no bound. */
  inconsistent: PolicyResult;
  consistent: PolicyResult & {
    /** Over the whole horizon; risk-adjusted if `riskAverse`. */
    lowerBound: number;
    /** How far that is under the policy's whole-horizon cost, as a share of it. `null` if `riskAverse`. */
    distance: Estimate | null;
  };
  /** Inconsistent less planning. */
  gap: TotalEstimate | null;
  /** Inconsistent less consistent. */
  benefit: TotalEstimate | null;
  /** Consistent less planning. */
  evosai: TotalEstimate | null;
  /** How far more training may move the figures: a long way if `unsettled`, a little if `nearly`. */
  settling: 'exact' | 'nearly' | 'preview' | 'settled' | 'unsettled';
  /** Of a run in rounds: each whole result on the way, the last being this one. */
  rounds?: ({
    iterations: number;
    paths: number;
  } & {
    gap?: Estimate;
    benefit?: Estimate;
    evosai?: Estimate;
  })[];
  riskAverse: boolean;
  /** How many LPs each solver answered. */
  solves: {
    fastPath: number;
    highs: number;
    precise?: number;
  };
}

/** A headline figure. `halfWidth` is the noise of the paths alone. */
export interface TotalEstimate extends Estimate {
  /** Also allows for unfinished training. 0 when exact. */
  totalHalfWidth: number;
}

/** The dissertation's three-stage example, and its Brazilian system. */
export declare const cases: {
  example: Case;
  brazil: Case;
};

/** Runs a study, and finds under each policy the chance that a quantity passes a level. */
export declare function chances(
  input: Case,
  question: ChanceQuestion,
  given?: ChanceOptions,
): Promise<ChancesOnPaths>;

/** What each of some cases costs, less the base. The answer depends on the cases and the options alone. */
export declare function compare(
  base: Case,
  cases: Case[] | Case,
  options?: StudyOptions,
): Promise<CompareResult>;

/** Fits an inflow model to one or more records. The result is a case's `inflows`. */
export declare function fit(history: History[] | History, options?: FitOptions): Promise<Inflows>;

/** Checks a case, given as an object or as the text or bytes of its file. Throws an error that names each bad field. */
export declare function parseCase(input: unknown): Case;

/** Trains one method and simulates it. */
export declare function solve(theCase: Case, options?: SolveOptions): Promise<SolveResult>;

/** Trains the planning, inconsistent and consistent policies, and simulates them on the same paths. */
export declare function study(theCase: Case, options?: StudyOptions): Promise<StudyResult>;

/** A copy of a case that starts in another season, with fuller or emptier reservoirs, or after other inflows. */
export declare function withStart(theCase: Case, start: Start): Case;
