import { useEffect, useState } from 'react';
import type { StoreApi } from 'zustand';
import { InputError, isSame, orRefusal, quote, refuse } from '../../../engine/basics';
import { leavePlace, notePlace, takePlaceAtReload } from '../../state/place';
import { startSaving } from '../../state/saved/open';
import { useViewStore } from '../../state/view';
import { toast } from '../../kit/controls';

/** How a field of a store is written in a link. `read` gives nothing for text that is no such value. */
export interface Spelling<Value> {
  write(value: Value): string;
  read(text: string): Value | undefined;
}

export const asText: Spelling<string> = { write: String, read: String };

export const asNumber = (fits: (value: number) => boolean = Number.isFinite): Spelling<number> => ({
  write: String,
  read: (text) => (text.trim() && fits(Number(text)) ? Number(text) : undefined),
});

export const isCount = (value: number) => Number.isSafeInteger(value) && value >= 0;

/** Counted from 0 in the code, and from 1 on the screen and in a link. */
export const asIndex: Spelling<number> = {
  write: (index) => String(index + 1),
  read: (text) => (isCount(Number(text) - 1) ? Number(text) - 1 : undefined),
};

export const asOneOf = <Name extends string>(names: readonly Name[]): Spelling<Name> => ({
  write: String,
  read: (text) => names.find((name) => name === text),
});

export const asList = <Value>(item: Spelling<Value>, separator = ' '): Spelling<Value[]> => ({
  write: (values) => values.map(item.write).join(separator),
  read(text) {
    const values = text ? text.split(separator).map(item.read) : [];
    return values.every((value) => value !== undefined) ? values : undefined;
  },
});

/** The fields of a store that say where the user is within a screen. */
export interface ScreenPlace {
  isPersonal: boolean;
  subscribe(listener: () => void): () => void;
  /** The options of a link to here. Fields that are as they began are left out. */
  write(): string;
  /** Goes where a link's options say, if they name any of the fields. */
  read(options: URLSearchParams): void;
}

export function placeIn<State>(
  store: StoreApi<State>,
  spellings: { [Field in keyof State]?: Spelling<NonNullable<State[Field]>> },
  { isPersonal = false } = {},
): ScreenPlace {
  const fields = Object.entries(spellings) as [keyof State & string, Spelling<unknown>][];
  const initial = store.getInitialState();
  const damaged = (name: string, given: string) =>
    refuse({
      en: `This link is damaged: ${quote(given)} is no value for ${quote(name)}.`,
      pt: `Este link está danificado: ${quote(given)} não é um valor de ${quote(name)}.`,
    });
  return {
    isPersonal,
    subscribe: store.subscribe,
    write() {
      const state = store.getState();
      const moved = fields.filter(([name]) => !isSame(state[name], initial[name]));
      return String(new URLSearchParams(moved.map(([name, { write }]) => [name, write(state[name])])));
    },
    read(options) {
      if (!fields.some(([name]) => options.has(name))) return;
      const values = fields.map(([name, { read }]) => {
        const given = options.get(name);
        return [name, given === null ? initial[name] : (read(given) ?? damaged(name, given))];
      });
      store.setState(Object.fromEntries(values));
    },
  };
}

/** Goes to the place that the address or a reload asks for, and from then on keeps track. False until it is there. */
export function usePlace(place: ScreenPlace): boolean {
  const options = useViewStore((view) => view.options);
  const [hasArrived, setArrived] = useState(false);
  useEffect(() => {
    const note = () => notePlace({ options: place.write(), isPersonal: place.isPersonal });
    let [wanted, unsubscribe] = [true, () => {}];
    // Opening the saved case puts every screen back at its start, so it must come first.
    void startSaving().finally(() => {
      if (!wanted) return;
      const outcome = orRefusal(() => {
        place.read(new URLSearchParams(takePlaceAtReload()));
        place.read(options);
      });
      if (outcome instanceof InputError)
        toast(outcome.problems[0].message[useViewStore.getState().language], { tone: 'error' });
      note();
      unsubscribe = place.subscribe(note);
      setArrived(true);
    });
    return () => {
      wanted = false;
      unsubscribe();
      leavePlace();
    };
  }, [place, options]);
  return hasArrived;
}
