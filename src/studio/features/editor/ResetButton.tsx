import { RotateCcw } from 'lucide-react';
import type { ComponentProps } from 'react';
import { IconButton } from '../../kit/controls';
import { useText } from '../../kit/words';
import { text } from './text';

interface ResetButtonProps extends ComponentProps<'button'> {
  subject: string;
  /** The original value, in words. */
  was: string;
}

export function ResetButton({ subject, was, ...button }: ResetButtonProps) {
  const t = useText(text);
  return <IconButton icon={RotateCcw} size="small" label={t.reset(subject, was || t.empty)} {...button} />;
}
