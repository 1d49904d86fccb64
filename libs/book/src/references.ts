import type { Holding } from './holding';

export const plainName = (text: string): string => text.toUpperCase().replace(/[^\p{L}\p{N}*@#]/gu, '');

/** The holdings that another part of the filing means by an id or a CUSIP, or if allowed, by their issuer. */
export function holdingsNamed(holdings: readonly Holding[], name: string, byIssuer = false): Holding[] {
  const byId = holdings.filter(({ id }) => id === name);
  if (byId.length) return byId;
  const wanted = plainName(name);
  return byIssuer ? holdingsOfIssuer(holdings, name) : holdings.filter(({ cusip }) => cusip === wanted);
}

/** The holdings of the issuer with this name, or whose CUSIPs start with it. */
export function holdingsOfIssuer(holdings: readonly Holding[], name: string): Holding[] {
  const wanted = plainName(name);
  return holdings.filter(
    ({ cusip, issuer, description, issuerName = '' }) =>
      (wanted.length >= 6 && cusip?.startsWith(wanted)) ||
      plainName(issuer ?? description ?? '') === wanted ||
      (issuerName !== '' && plainName(issuerName) === wanted),
  );
}
