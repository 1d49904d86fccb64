import { useEffect, useMemo, useRef, useSyncExternalStore } from 'react';

/** All of a view's state is in its address, so that it can be shared. */
interface Address {
  readonly view: string;
  readonly params: URLSearchParams;
}

type Params = Readonly<Record<string, string | readonly string[] | null | undefined>>;

function parse(hash: string): Address {
  const [, view = '', query] = /^#?\/?([^?]*)\??(.*)/s.exec(hash) ?? [];
  return { view, params: new URLSearchParams(query) };
}

function subscribe(onChange: () => void): () => void {
  addEventListener('hashchange', onChange);
  return () => removeEventListener('hashchange', onChange);
}

export function useAddress(): Address {
  const hash = useSyncExternalStore(subscribe, () => location.hash);
  return useMemo(() => parse(hash), [hash]);
}

/** A ref for an input that follows a parameter. A controlled one would lose keystrokes, since the address updates late. */
export function useAddressInput(name: string) {
  const ref = useRef<HTMLInputElement>(null);
  useEffect(() => {
    function follow(): void {
      const value = parse(location.hash).params.get(name) ?? '';
      if (ref.current && ref.current.value !== value) ref.current.value = value;
    }
    follow();
    return subscribe(follow);
  }, [name]);
  return ref;
}

export function addressOf(view: string, changes: Params = {}, from = new URLSearchParams()): string {
  const params = new URLSearchParams(from);
  for (const [name, values] of Object.entries(changes)) {
    params.delete(name);
    for (const value of [values ?? []].flat()) if (value) params.append(name, value);
  }
  return `#/${view}${params.size ? `?${params.toString()}` : ''}`;
}

/** The current address with some parameters changed. */
export function here(changes: Params): string {
  const { view, params } = parse(location.hash);
  return addressOf(view, changes, params);
}

export const change = (changes: Params): void => location.assign(here(changes));

/** A stored filing under a rule set. */
export interface Whose {
  readonly id: string;
  readonly asOf?: string | null;
  readonly rules?: string | null;
}

/** Opens a figure's derivation over the current view. */
export const derivationAddress = (key: string, { id, asOf }: Whose): string => here({ figure: key, of: id, on: asOf });
