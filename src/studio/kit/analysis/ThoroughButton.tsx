import { Play } from 'lucide-react';
import { Button } from '../controls';
import { useText } from '../words';
import { text } from './text';

/** The way to narrower intervals. */
export function ThoroughButton({ onClick }: { onClick(): void }) {
  return (
    <Button icon={Play} onClick={onClick}>
      {useText(text).runThorough}
    </Button>
  );
}
