export interface TimeOfDay {
  /** Since midnight, as written. */
  seconds: number;
  /** In minutes ahead of UTC, where the text says. */
  offset?: number;
}

/** In seconds. */
export const HOUR = 3600;

const CLOCK = /^(\d{1,2})[:h](\d\d)(?::(\d\d)(?:[.,]\d+)?)?\s*(?:([ap])\.?\s?m\b\.?)?\s*(.*)$/i;
const ZONE = /^(z$|utc|gmt|(?=[+-]\d))\s*(?:([+-])(\d\d?):?(\d\d)?)?/i;

/** As in `06:00`, `6:00:00 PM`, `06h00` or `23:00+00:00`. */
export function parseTime(text: string): TimeOfDay | undefined {
  const [, hours, minutes, seconds = '0', half, rest] = CLOCK.exec(text) ?? [];
  if (hours === undefined) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  const [zone, sign, zoneHours = '0', zoneMinutes = '0'] = ZONE.exec(rest) ?? [];
  const ahead = Number(zoneHours) * 60 + Number(zoneMinutes);
  return {
    seconds: hour * HOUR + Number(minutes) * 60 + Number(seconds),
    offset: zone === undefined ? undefined : sign === '-' ? 0 - ahead : ahead,
  };
}
