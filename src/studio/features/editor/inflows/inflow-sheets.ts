import { equallyLikely, openingsPath, resize } from '../edits/inflow-models';
import {
  FACTOR_FIELDS,
  idsWithFactor,
  openingsOf,
  unstatedProbability,
  type Case,
  type Inflows,
} from '../../../../engine/case';
import { setAt, valueAt, type Path } from '../../../../engine/basics';
import { VARYING_LISTS } from '../../../../editing';
import type { CaseFormat } from '../../../kit/words';
import { seasonNames } from '../season-names';
import type { Column, Sheet } from '../sheet/sheet';
import { text } from './text';

export interface InflowContext {
  inflows: Inflows;
  hydros: string[];
  /** The original case under today's names. */
  earlier: Case;
  format: CaseFormat;
}

type Layout = Pick<Sheet, 'key' | 'label' | 'rowHeading' | 'rowNames' | 'resized'> & {
  /** Within `inflows`. */
  pathOf(row: number, hydro: string): Path;
};

const numbered = (count: number) => Array.from({ length: count }, (_, index) => String(index + 1));

/** A column for each hydro. */
function hydroSheet({ hydros, earlier }: InflowContext, layout: Layout, more?: Partial<Column>): Sheet {
  const columns = hydros.map((id): Column => ({
    key: `hydro ${id}`,
    title: id,
    kind: 'number',
    width: 6,
    signed: true,
    ...more,
  }));
  const pathOf = (row: number, { title }: Column) => ['inflows', ...layout.pathOf(row, title)];
  return {
    ...layout,
    columns,
    pathOf,
    earlier(row, column) {
      const path = pathOf(row, column);
      const value = valueAt(earlier, path);
      // A lag that the original's list did not reach counts as its fallback.
      const known =
        typeof value === 'number' ||
        (column.fallback !== undefined && Array.isArray(valueAt(earlier, path.slice(0, -1))));
      return known ? { value: value ?? column.fallback } : undefined;
    },
  };
}

export function withOpenings(theCase: Case, inflows: Inflows, season: number, openings: object[]): Case {
  return setAt(theCase, ['inflows', ...openingsPath(inflows, season)], equallyLikely(openings));
}

export function openingsSheet(
  context: InflowContext,
  season: number,
  count = openingsOf(context.inflows, season).length,
): Sheet {
  const { inflows, earlier, format } = context;
  const t = text[format.language];
  const openings = openingsOf(inflows, season);
  const path = openingsPath(inflows, season);
  const sheet = hydroSheet(context, {
    key: `${inflows.kind} openings ${season}`,
    label: t.openings,
    rowHeading: t.opening,
    rowNames: numbered(count),
    pathOf: (row, hydro) => [...path, row, inflows.kind === 'par' ? 'noise' : 'inflow', hydro],
    resized: (theCase, rows) => ({
      theCase: withOpenings(theCase, inflows, season, resize(openings, rows)),
      sheet: openingsSheet(context, season, rows),
    }),
  });

  const probability: Column = {
    key: 'probability',
    title: t.probability,
    kind: 'number',
    width: 6.5,
    optional: true,
    placeholder: format.number(unstatedProbability(openings)),
  };
  const openingAt = (row: number) => ['inflows', ...path, row];
  const factors = VARYING_LISTS.flatMap((list) =>
    [...idsWithFactor(inflows, FACTOR_FIELDS[list])].map((id): [Column, Path] => [
      {
        key: `${list} ${id}`,
        title: `${id} ×`,
        unit: t.factors[list],
        kind: 'number',
        width: 6,
        optional: true,
        fallback: 1,
      },
      [FACTOR_FIELDS[list], id],
    ]),
  );
  const ownPaths = new Map(
    [...factors, [probability, ['probability']] as [Column, Path]].map(([{ key }, own]) => [key, own]),
  );
  function pathOf(row: number, column: Column): Path {
    const own = ownPaths.get(column.key);
    return own ? [...openingAt(row), ...own] : sheet.pathOf(row, column);
  }
  // An opening that was split for a factor's sake is compared with the one that it came from.
  const before = valueAt(earlier, ['inflows', ...path]);
  const ratio = Array.isArray(before) && factors.length > 0 ? openings.length / before.length : 1;
  const copies = Number.isInteger(ratio) ? ratio : 1;
  return {
    ...sheet,
    columns: [...sheet.columns, ...factors.map(([column]) => column), probability],
    pathOf,
    earlier(row, column) {
      if (!ownPaths.has(column.key)) return sheet.earlier(Math.floor(row / copies), column);
      return copies === 1 && valueAt(earlier, openingAt(row))
        ? { value: valueAt(earlier, pathOf(row, column)) }
        : undefined;
    },
  };
}

function bySeason({ inflows, format }: InflowContext) {
  return { rowHeading: text[format.language].season, rowNames: seasonNames(inflows.seasons.length, format) };
}

export function meansSheet(context: InflowContext): Sheet {
  const label = text[context.format.language].means;
  return hydroSheet(context, {
    key: 'means',
    label,
    ...bySeason(context),
    pathOf: (season, hydro) => ['seasons', season, 'mean', hydro],
  });
}

/** Lists of lags may be shorter than the model's order, and must have no holes. */
function withPadding(sheet: Sheet): Sheet {
  return {
    ...sheet,
    write(theCase, row, column, value) {
      const path = sheet.pathOf(row, column);
      const [listPath, lag] = [path.slice(0, -1), Number(path.at(-1))];
      const lags = valueAt(theCase, listPath) as number[];
      return setAt(
        theCase,
        listPath,
        Array.from(
          { length: Math.max(lags.length, lag + 1) },
          (_, index) => (index === lag ? value : lags[index]) ?? 0,
        ),
      );
    },
  };
}

export function weightsSheet(context: InflowContext, lag: number): Sheet {
  const label = text[context.format.language].weights;
  const layout: Layout = {
    key: `phi ${lag}`,
    label,
    ...bySeason(context),
    pathOf: (season, hydro) => ['seasons', season, 'phi', hydro, lag],
  };
  return withPadding(hydroSheet(context, layout, { fallback: 0 }));
}

export function pastSheet(context: InflowContext, order: number): Sheet {
  const t = text[context.format.language];
  const layout: Layout = {
    key: 'initial',
    label: t.past,
    rowHeading: t.stagesAgo,
    rowNames: numbered(order),
    pathOf: (lag, hydro) => ['initial', hydro, lag],
  };
  return withPadding(hydroSheet(context, layout, { fallback: 0 }));
}
