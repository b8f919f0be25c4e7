import { FIELD_DEFAULTS, fieldTitle, type Field } from '../../../editing';
import { setAt, tidy, valueAt } from '../../../engine/basics';
import type { Case } from '../../../engine/case';
import { useCaseStore } from '../../state/case';
import { NumberField, type NumberFieldProps } from '../../kit/controls/NumberField';
import { TextField } from '../../kit/controls/TextField';
import { useLanguage } from '../../kit/words';
import { applyOrTell, attempt } from '../../kit/attempt';
import { ResetButton } from './ResetButton';
import { spellCell } from './sheet/sheet';

interface CaseFieldProps extends Pick<NumberFieldProps, 'hint' | 'placeholder' | 'min' | 'max' | 'integer'> {
  section?: 'horizon' | 'units' | 'risk';
  field: Field;
  /** A `percent` is stored as a share. */
  kind: 'text' | 'lines' | 'number' | 'percent';
  required?: boolean;
  /** For a value that other fields must agree with. */
  write?(theCase: Case, value: unknown): Case;
}

/** One setting of the case, marked and resettable once it differs from the original's. */
export function CaseField({
  section,
  field,
  kind,
  required,
  write,
  min,
  max,
  integer,
  ...rest
}: CaseFieldProps) {
  const language = useLanguage();
  const path = section ? [section, field] : [field];
  const value = useCaseStore(({ current }) => valueAt(current, path));
  const earlier = useCaseStore(({ original }) => valueAt(original, path));
  const fallback = FIELD_DEFAULTS[field];
  const label = fieldTitle(field, language);

  const scale = kind === 'percent' ? 100 : 1;
  const shown = (stored: unknown) => (typeof stored === 'number' ? tidy(stored * scale) : stored);
  const setTo = (next: unknown) => (theCase: Case) => write?.(theCase, next) ?? setAt(theCase, path, next);
  const changed = (value ?? fallback) !== (earlier ?? fallback);
  const resettable = changed && (!required || (earlier ?? fallback) !== undefined);
  const common = {
    label,
    keepAs: path.join('.'),
    changed: resettable,
    placeholder: spellCell(shown(fallback), language),
    action: resettable && (
      <ResetButton
        subject={label}
        was={kind === 'lines' ? '…' : spellCell(shown(earlier ?? fallback), language)}
        onClick={() => applyOrTell(setTo(required ? (earlier ?? fallback) : earlier))}
      />
    ),
    ...rest,
  };

  if (kind === 'text' || kind === 'lines') {
    return (
      <TextField
        {...common}
        multiline={kind === 'lines'}
        value={String(value ?? '')}
        onCommit={(typed) => attempt(setTo(typed.trim() || (required ? '' : undefined)))}
      />
    );
  }
  return (
    <NumberField
      {...common}
      {...{ min, max, integer }}
      unit={kind === 'percent' ? '%' : undefined}
      value={shown(value) as number | undefined}
      onCommit={(number) => attempt(setTo(tidy(number / scale)))}
      onClear={required ? undefined : () => attempt(setTo(undefined))}
    />
  );
}
