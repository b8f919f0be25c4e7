import { useEffect, useState } from 'react';

const BLINK_MS = 200;

/** True once the condition has held for longer than a blink, so that an instant solve makes nothing flicker. */
export function useLasting(condition: boolean): boolean {
  const [lasted, setLasted] = useState(false);
  useEffect(() => {
    if (!condition) return undefined;
    const timer = setTimeout(() => setLasted(true), BLINK_MS);
    return () => {
      clearTimeout(timer);
      setLasted(false);
    };
  }, [condition]);
  return condition && lasted;
}
