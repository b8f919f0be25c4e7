import { NAV_GROUPS, type NavGroup, type ScreenDefinition } from '../kit/define-screen';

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

/** A group's name alone, such as `learn`, leads to its first screen. */
export function screenAt(route: string): ScreenDefinition | undefined {
  const group = NAV_GROUPS.find((name) => name === (route || HOME));
  return group ? screensOf(group)[0] : SCREENS.find(({ path }) => `${route}/`.startsWith(`${path}/`));
}
