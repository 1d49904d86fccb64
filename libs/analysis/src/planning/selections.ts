import { classNameOf, type Criteria, criteriaOf, type Portfolio } from '@ballast/book';
import { InputError, type Notice, type Place, words } from '@ballast/core';
import { ASSET_GROUPS, type Selection } from '@ballast/filing';

/** Does some work, and gives any fault of it the place of a row. */
export async function atPlace<T>(place: Place | undefined, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw placed(error, place);
  }
}

export function placed(error: unknown, place: Place | undefined): unknown {
  if (!(error instanceof InputError) || !place) return error;
  return new InputError(error.faults.map(({ code, message }) => ({ code, message, ...place })));
}

/** A row's selection as criteria on the book. */
export function criteriaFor(selection: Selection, held: Portfolio, warnings: Notice[]): Criteria {
  const { id, issuer, assetClass, designation, segment, group, backing, place } = selection;
  try {
    const { criteria, notices } = criteriaOf({ id, issuer, assetClass, designation, segment }, held, '');
    warnings.push(...notices.map((notice) => ({ ...notice, ...place })));
    const classes = group && ASSET_GROUPS[group].filter((one) => one === (assetClass ?? one));
    return { ...criteria, ...(classes && { assetClass: classes }), ...(backing && { backing: [backing] }) };
  } catch (error) {
    throw placed(error, place);
  }
}

/** The holdings that a row selects, in words. */
export function described({ id, issuer, assetClass, group, designation, segment, backing }: Selection): string {
  const kind = assetClass ? classNameOf(assetClass) : group && words(group).replace(' ba', ' BA');
  const parts = [
    id,
    issuer,
    designation && `NAIC ${designation}`,
    kind,
    backing && `backing ${backing}`,
    segment && `in ${segment}`,
  ];
  return parts.filter(Boolean).join(', ') || 'all holdings';
}
