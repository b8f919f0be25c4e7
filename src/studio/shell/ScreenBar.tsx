import { isSmallTree } from '../../engine/case';
import { useCaseStore } from '../state/case';
import { useRunStore } from '../state/run';
import { useViewStore } from '../state/view';
import type { ScreenDefinition } from '../kit/define-screen';
import { RunBar, SettingsBar } from '../kit/run/RunBar';
import { hasTallPicture } from '../kit/system/limits';
import { HOME } from './screens';

/** The run controls that a screen asks for, with the costs where the screen's own are out of sight. */
export function ScreenBar({ screen, isPanelOpen }: { screen: ScreenDefinition; isPanelOpen: boolean }) {
  const presenter = useViewStore((view) => view.presenter);
  const solvesItself = useCaseStore(({ current }) => isSmallTree(current));
  const isPictureTall = useCaseStore(({ current }) => hasTallPicture(current));
  const hasFailed = useRunStore(({ status }) => status === 'failed');
  if (screen.runBar === 'settings') return <SettingsBar />;
  const showCosts = screen.path !== HOME || isPanelOpen || isPictureTall;
  // A projector has no room for controls that a small case doesn't need. They come back with the case panel.
  if (presenter && solvesItself && !showCosts && !hasFailed) return null;
  return <RunBar showCosts={showCosts} />;
}
