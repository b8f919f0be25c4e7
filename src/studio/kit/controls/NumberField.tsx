import { inWords, type Message, type Problem } from '../../../engine/basics';
import { notANumber } from '../../../editing';
import { parseNumber, spellNumber, withoutUnit } from '../../../files/number';
import { useLanguage } from '../words';
import { type FieldProps, TextField } from './TextField';

interface Bounds {
  min?: number;
  max?: number;
  integer?: boolean;
}

export interface NumberFieldProps extends FieldProps, Bounds {
  value: number | undefined;
  /** Gets only numbers within the bounds. It may return a list of `Problem`s to refuse one all the same. */
  onCommit(value: number): unknown;
  /** Makes the field optional: called when it is left empty. */
  onClear?(): unknown;
}

function outOfBounds(
  value: number,
  { min = -Infinity, max = Infinity, integer }: Bounds,
): Message | undefined {
  if (integer && !Number.isInteger(value))
    return { en: 'must be a whole number', pt: 'deve ser um número inteiro' };
  if (value < min)
    return inWords((n) => ({ en: `must be at least ${n(min)}`, pt: `deve ser no mínimo ${n(min)}` }));
  if (value > max)
    return inWords((n) => ({ en: `must be at most ${n(max)}`, pt: `deve ser no máximo ${n(max)}` }));
  return undefined;
}

/** Understands decimal points, decimal commas, thousands separators and its own unit. */
export function NumberField({ value, onCommit, onClear, min, max, integer, ...field }: NumberFieldProps) {
  const language = useLanguage();

  function submit(text: string): unknown {
    if (onClear && text.trim() === '') return onClear();
    const number = parseNumber(withoutUnit(text, field.unit ?? ''), language);
    if (number === undefined) return [{ path: [], message: notANumber(text) }];
    const message = outOfBounds(number, { min, max, integer });
    return message ? [{ path: [], message }] : onCommit(number);
  }

  return (
    <TextField
      {...field}
      value={value === undefined ? '' : spellNumber(value, language)}
      // A phone's number pad has no minus sign.
      inputMode={min === undefined || min < 0 ? undefined : integer ? 'numeric' : 'decimal'}
      onCommit={(text) => {
        const answer = submit(text);
        return Array.isArray(answer) ? (answer as Problem[]) : [];
      }}
    />
  );
}
