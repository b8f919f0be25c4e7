import type { ComponentType } from 'react';
import type { Message } from '../../engine/basics';

export const NAV_GROUPS = ['results', 'edit', 'analyse', 'hydrology', 'learn'] as const;
export type NavGroup = (typeof NAV_GROUPS)[number];

export interface ScreenProps {
  /** What follows the screen's own path: `2` in `#/learn/lesson/2`. */
  subpath: string;
}

/** What a folder's `screen.ts` exports by default: one of these, or a list. */
export interface ScreenDefinition {
  /** The address after `#/`. */
  path: string;
  title: Message;
  /** Its place in the top bar. A screen without one is reached by its address alone. */
  nav?: { group: NavGroup; order: number };
  casePanel: boolean;
  /** It brings a case of its own, so a link to it leaves the open one out. */
  ownCase?: boolean;
  /** What changes in a course page, which is for students. */
  embedded?: { withoutSliders?: boolean; route?(route: string): string };
  /** Where a screen solves by itself the run controls would mislead, though it may still use their `settings`. */
  runBar: boolean | 'settings';
  load(): Promise<ComponentType<ScreenProps>>;
}

export const defineScreen = (screen: ScreenDefinition) => screen;
