import type { NavGroup, ScreenDefinition } from '../kit/define-screen';

const definitions = import.meta.glob<ScreenDefinition | ScreenDefinition[]>('../features/*/screen.ts', {
  eager: true,
  import: 'default',
});
const SCREENS = Object.values(definitions).flat();

export const HOME = 'results';

export function screensOf(group: NavGroup): ScreenDefinition[] {
  return SCREENS.filter(({ nav }) => nav?.group === group).sort(
    (a, b) => (a.nav?.order ?? 0) - (b.nav?.order ?? 0),
  );
}

/** The screens of its group, itself included. */
export const siblingsOf = ({ nav }: ScreenDefinition) => (nav ? screensOf(nav.group) : []);

export const isEmbeddable = (screen?: ScreenDefinition): screen is ScreenDefinition =>
  screen?.nav?.group === 'learn';

export function screenAt(route: string): ScreenDefinition | undefined {
  return SCREENS.find(({ path }) => `${route || HOME}/`.startsWith(`${path}/`));
}
