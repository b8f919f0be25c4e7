import { PencilOff, Printer } from 'lucide-react';
import { useEffect, useMemo } from 'react';
import { InputError, orRefusal } from '../../../../engine/basics';
import type { Case } from '../../../../engine/case';
import { Button, EmptyState, Segmented } from '../../../kit/controls';
import { TextField } from '../../../kit/controls/TextField';
import type { ScreenProps } from '../../../kit/define-screen';
import { Refusal } from '../../../kit/files/Refusal';
import paper from '../../../kit/Paper.module.css';
import { printAs } from '../../../kit/print';
import { useFormat, useText } from '../../../kit/words';
import { caseName } from '../../../kit/words/case-name';
import { useCaseStore } from '../../../state/case';
import { embedding } from '../../../state/embedding';
import { hrefOf, useViewStore } from '../../../state/view';
import { LearnScreen } from '../LearnScreen';
import { Solved } from '../Solved';
import { useSolved } from '../use-solved';
import { Exercise } from './Exercise';
import styles from './Exercises.module.css';
import { Facts } from './Facts';
import { Handout, Key } from './Printed';
import { EXERCISES } from './questions';
import { isUsualList, readList, routeOf, splitRoute, usualList, type View, VIEWS } from './route';
import type { Sheet } from './solve';
import { EXERCISES_PLACE, useExerciseStore } from './store';
import { text } from './text';
import { exerciseMark, obstacleIn, type Obstacle } from './variant';
import { readVariant, readVariants, writeVariants } from './variant-list';

function NoExercises({ why }: { why: Obstacle | 'unbalanced' }) {
  const t = useText(text);
  return (
    <EmptyState icon={PencilOff} title={t.noExercises} action={<a href={hrefOf('gallery')}>{t.toGallery}</a>}>
      {t.obstacles[why]}
    </EmptyState>
  );
}

function Worksheet({ sheet }: { sheet: Sheet }) {
  const t = useText(text);
  return (
    <div className={styles.worksheet}>
      <Facts sheet={sheet} />
      <div key={sheet.variant}>
        {EXERCISES.map((name) => (
          <Exercise key={name} sheet={sheet} name={name} />
        ))}
        <p className={styles.mark}>{t.mark(sheet.mark)}</p>
      </div>
    </div>
  );
}

function Sheets({ theCase, view, variants }: { theCase: Case; view: View; variants: number[] }) {
  const t = useText(text);
  const { language } = useFormat();
  const task = useSolved('setExercises', theCase, variants);
  const print = () => printAs(`${caseName(theCase, language)} · ${t.views[view]} · ${exerciseMark(theCase)}`);
  return (
    <Solved task={task}>
      {(sheets) => {
        if (sheets.length === 0) return <NoExercises why="unbalanced" />;
        if (view === 'solve') return <Worksheet sheet={sheets[0]} />;
        return (
          <>
            <Button
              className={styles.print}
              variant="primary"
              icon={Printer}
              disabled={task.busy}
              onClick={print}
            >
              {t.print}
            </Button>
            <div role="group" aria-label={t.views[view]} tabIndex={0} className={styles.preview}>
              <div className={`${paper.paper} ${styles.printed}`}>
                {view === 'key' ? (
                  <Key sheets={sheets} />
                ) : (
                  sheets.map((sheet) => <Handout key={sheet.variant} sheet={sheet} />)
                )}
              </div>
            </div>
          </>
        );
      }}
    </Solved>
  );
}

/** The address of a view, with the variants that it showed last. */
function lastRouteOf(view: View): string {
  const { variant, variants = usualList(variant) } = useExerciseStore.getState();
  return routeOf(view, view === 'solve' ? [variant] : variants);
}

/** Those that the address gives. One that gives none is completed, so that a link to it shows what the teacher sees. */
function useVariants(view: View, given: string): number[] | InputError | undefined {
  const isOne = view === 'solve';
  const asked = useMemo(
    () => (given ? orRefusal(() => (isOne ? [readVariant(given)] : readList(given))) : undefined),
    [isOne, given],
  );
  useEffect(() => {
    if (asked instanceof InputError) return;
    if (!asked) useViewStore.getState().navigate(lastRouteOf(view), { replace: true });
    else if (view === 'solve') useExerciseStore.setState({ variant: asked[0] });
    else
      useExerciseStore.setState((now) => ({ variants: isUsualList(asked, now.variant) ? undefined : asked }));
  }, [view, asked]);
  return asked;
}

function VariantField({ view, variants }: { view: View; variants: number[] }) {
  const t = useText(text);
  const navigate = useViewStore((state) => state.navigate);
  function commit(typed: string) {
    const read = orRefusal(() => (view === 'solve' ? [readVariant(typed)] : readVariants(typed)));
    if (read instanceof InputError) return read.problems;
    navigate(routeOf(view, read), { replace: true });
    return [];
  }
  return (
    <div className={styles.number} data-view={view}>
      <TextField
        key={view}
        label={view === 'solve' ? t.variant : t.variants}
        inputMode={view === 'solve' ? 'numeric' : undefined}
        value={writeVariants(variants)}
        onCommit={commit}
      />
    </div>
  );
}

export function ExercisesScreen({ subpath }: ScreenProps) {
  const t = useText(text);
  const theCase = useCaseStore(({ current }) => current);
  const navigate = useViewStore((state) => state.navigate);
  const { view, given } = splitRoute(subpath);
  const variants = useVariants(view, given);
  const obstacle = obstacleIn(theCase);

  const actions = !obstacle && (
    <>
      <VariantField view={view} variants={Array.isArray(variants) ? variants : []} />
      {/* A course page is for students. */}
      {!embedding && (
        <Segmented
          label={t.view}
          options={VIEWS.map((value) => ({ value, label: t.views[value] }))}
          value={view}
          onChange={(next) => navigate(lastRouteOf(next))}
        />
      )}
    </>
  );
  return (
    <LearnScreen
      place={EXERCISES_PLACE}
      title={t.title}
      lead={view === 'solve' ? t.lead : t.paperLead}
      actions={actions}
    >
      {obstacle ? (
        <NoExercises why={obstacle} />
      ) : variants instanceof InputError ? (
        <Refusal title={t.badLink} error={variants} />
      ) : (
        variants && (
          <Sheets key={String(view === 'solve')} theCase={theCase} view={view} variants={variants} />
        )
      )}
    </LearnScreen>
  );
}
