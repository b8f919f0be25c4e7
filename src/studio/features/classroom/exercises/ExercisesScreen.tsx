import { PencilOff, Printer } from 'lucide-react';
import type { Case } from '../../../../engine/case';
import { Button, EmptyState, Segmented } from '../../../kit/controls';
import { NumberField } from '../../../kit/controls/NumberField';
import type { ScreenProps } from '../../../kit/define-screen';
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
import type { Sheet } from './solve';
import { text } from './text';
import { MOST_VARIANT, obstacleIn, type Obstacle } from './variant';

const VIEWS = ['solve', 'handout', 'key'] as const;
type View = (typeof VIEWS)[number];

const PRINTED = { usual: 10, most: 100 };

/** `7` is a variant to solve; `handout/30` and `key/30` are variants 1 to 30 on paper. */
function readRoute(subpath: string) {
  const [first, second] = subpath.split('/');
  const view: View = first === 'handout' || first === 'key' ? first : 'solve';
  const number = Number(view === 'solve' ? first || 1 : second || PRINTED.usual);
  const most = view === 'solve' ? MOST_VARIANT : PRINTED.most;
  return {
    view,
    most,
    number: Number.isInteger(number) && number >= 1 && number <= most ? number : undefined,
  };
}

const routeOf = (view: View, number: number) =>
  `learn/exercises/${view === 'solve' ? '' : `${view}/`}${number}`;

function NoExercises({ why }: { why: Obstacle | 'unbalanced' }) {
  const t = useText(text);
  return (
    <EmptyState icon={PencilOff} title={t.noExercises} action={<a href={hrefOf('gallery')}>{t.toGallery}</a>}>
      {t.obstacles[why]}
    </EmptyState>
  );
}

function Worksheet({ sheet }: { sheet: Sheet }) {
  return (
    <div className={styles.worksheet}>
      <Facts sheet={sheet} />
      <div key={JSON.stringify(sheet.stage)}>
        {EXERCISES.map((name) => (
          <Exercise key={name} sheet={sheet} name={name} />
        ))}
      </div>
    </div>
  );
}

function Sheets({ theCase, view, number }: { theCase: Case; view: View; number: number }) {
  const t = useText(text);
  const { language } = useFormat();
  const task = useSolved(
    'setExercises',
    theCase,
    view === 'solve' ? number : 1,
    view === 'solve' ? 1 : number,
  );
  const print = () => printAs(`${caseName(theCase, language)} · ${t.views[view]}`);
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

export function ExercisesScreen({ subpath }: ScreenProps) {
  const t = useText(text);
  const format = useFormat();
  const theCase = useCaseStore(({ current }) => current);
  const navigate = useViewStore((state) => state.navigate);
  const { view, number, most } = readRoute(subpath);
  const obstacle = obstacleIn(theCase);

  function show(next: View) {
    const count = view === 'solve' ? undefined : number;
    navigate(routeOf(next, next === 'solve' ? 1 : (count ?? PRINTED.usual)));
  }

  const actions = !obstacle && (
    <>
      <div className={styles.number}>
        <NumberField
          key={view}
          label={view === 'solve' ? t.variant : t.variants}
          integer
          min={1}
          max={most}
          value={number}
          onCommit={(next) => navigate(routeOf(view, next), { replace: true })}
        />
      </div>
      {/* A course page is for students. */}
      {!embedding && (
        <Segmented
          label={t.view}
          options={VIEWS.map((value) => ({ value, label: t.views[value] }))}
          value={view}
          onChange={show}
        />
      )}
    </>
  );
  return (
    <LearnScreen title={t.title} lead={t.lead} actions={actions}>
      {obstacle && <NoExercises why={obstacle} />}
      {!obstacle && number && (
        <Sheets key={String(view === 'solve')} theCase={theCase} view={view} number={number} />
      )}
      {!obstacle && !number && (
        <EmptyState
          title={t.badNumber(format.number(most))}
          action={<a href={hrefOf(routeOf('solve', 1))}>{t.startAgain}</a>}
        />
      )}
    </LearnScreen>
  );
}
