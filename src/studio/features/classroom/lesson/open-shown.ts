import type { BundledName, Case } from '../../../../engine/case';
import { packLink } from '../../../../files/link';
import { freshWork, openOffered } from '../../../state/saved/open';
import { hrefOf } from '../../../state/view';
import { isLessonExample } from './store';

/** The lesson's variant of a bundled case, and the case that its changes are marked against. */
export interface Shown {
  bundled: BundledName;
  current: Case;
  original: Case;
}

/** Opens it beside the user's work, in the place of an example that the lesson opened before. */
export const openShown = ({ bundled, current, original }: Shown) =>
  openOffered(`lesson-${bundled}`, freshWork(bundled, current, original), {
    isEarlierOffer: isLessonExample,
  });

/** The address that takes it to a screen in another tab. */
export function hrefWith({ bundled, current }: Shown, address: string): string {
  const { settings } = freshWork(bundled, current);
  return hrefOf(`open/${packLink({ case: current, settings })}/${address}`);
}
