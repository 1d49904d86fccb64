import { type AssetClass, classOf, isBond, isUnguaranteed, recognizedBacking, type StatedHolding } from '@ballast/book';
import type { Meaning, Traits } from './meaning';
import { descriptionOf, isNamedPreferred } from './own-evidence';

/** The form gives the agency factor only to NAIC 1 bonds that the agency guarantees. */
function backingUnder({ traits, isNotExempt }: Meaning, holding: StatedHolding): StatedHolding['backing'] {
  if (traits?.backing === 'agency') {
    const isGuaranteed = !isUnguaranteed(holding.description ?? '') && classOf(holding.designation ?? '1') === '1';
    return isGuaranteed ? 'agency' : 'none';
  }
  if (traits?.backing || !isNotExempt) return traits?.backing;
  return recognizedBacking(holding) === 'none' ? 'none' : 'agency';
}

function classUnder({ classes = [] }: Meaning, holding: StatedHolding): AssetClass | undefined {
  if (classes.includes('fhlbStock') && /\bFHLB|^FED(ERAL)? HOME L/i.test(descriptionOf(holding))) return 'fhlbStock';
  if (classes.includes('preferredStock') && isNamedPreferred(holding)) return 'preferredStock';
  const [first] = classes;
  // An agency's own debt is filed with special revenue bonds.
  if (first === 'municipal' && holding.backing === 'agency') return 'bond';
  const isLeftToName = first && isBond(first) && classes.length > 2;
  if (first === 'mbs' && classes.length === 2)
    return /CMBS|MULTI-?FAMILY|COMMERCIAL/i.test(descriptionOf(holding)) ? 'cmbs' : first;
  return isLeftToName ? undefined : first;
}

/** Gives a holding the class and traits of a meaning, where its own cells state none. */
export function apply(meaning: Meaning, holding: StatedHolding): void {
  const { traits = {} } = meaning;
  const backing = holding.backing ? undefined : backingUnder(meaning, holding);
  if (backing) holding.backing = backing;
  const assetClass = classUnder(meaning, holding);
  if (assetClass) holding.assetClass = assetClass;
  else if (traits.bondType) holding.bondType ??= traits.bondType;
  for (const key in traits) {
    const name = key as keyof Traits;
    if (name !== 'backing' && name !== 'bondType' && traits[name] !== undefined)
      holding[name] ??= traits[name] as never;
  }
}
