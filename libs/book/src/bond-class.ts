import { memoized } from '@ballast/core';
import { type AssetClass, CLASSES_OF_TYPE } from './asset-classes';
import { isTreasury } from './backing';
import { classesNamed } from './class-names';
import type { Holding, StatedHolding } from './holding';

type Classed = Pick<Holding, 'assetClass' | 'classedBy'>;

/** Finds the class of bonds that do not state one. Each distinct name is looked at once. */
export function bondClasser(): (
  given: StatedHolding,
  cusip: string | undefined,
  backing: Holding['backing'],
) => Classed {
  const namers = [false, true].map((isAgencys) =>
    [false, true].map((isStructured) => memoized((name) => classesNamed(name.toUpperCase(), isAgencys, isStructured))),
  );
  return ({ issuer, description, bondType }, cusip, backing) => {
    const name = issuer && description ? `${issuer} ${description}` : (issuer ?? description ?? '');
    const allowed = bondType && CLASSES_OF_TYPE[bondType];
    const isStructured = bondType === 'assetBacked' || bondType === 'otherStructured';
    const isTreasurys =
      backing === 'government' && [issuer, description].some((text) => isTreasury(cusip, text?.toUpperCase() ?? ''));
    const named: readonly AssetClass[] = isTreasurys
      ? ['treasury']
      : (namers[Number(backing !== 'none')]?.[Number(isStructured)]?.(name) ?? []);
    const assetClass = named.find((candidate) => allowed?.includes(candidate) ?? true);
    if (assetClass) return { assetClass, classedBy: 'name' };
    // Section 2 says only that a bond is one of several classes. The other parts each have one of their own.
    return {
      assetClass: allowed?.[0] ?? 'bond',
      classedBy: bondType && bondType !== 'assetBacked' ? 'file' : 'default',
    };
  };
}
