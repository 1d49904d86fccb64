import { Cited } from '../cited';
import { companyIdOf } from '../company-id';
import { type AffiliateKind, AVR_COLUMNS } from '../form/avr-lines';
import type { Statement } from '../statement';
import { Assumed, type Assumption } from './draft';
import { carriedOn } from './holdings';

interface Affiliate {
  readonly name: string;
  readonly kind: AffiliateKind;
  readonly carryingValue: Cited;
  readonly company?: string;
  readonly ownershipPercent?: string;
  readonly rbc?: Assumed;
}

const LOOK_THROUGH: Assumption = {
  name: 'Investment subsidiaries’ RBC',
  basis: 'Their maximum AVR, whose factors are those of RBC after tax.',
};

const UNNAMED = { name: '(not named, as Schedule Y Part 3 lists none)', kind: 'usLife', company: 'unnamed' } as const;

export const EVEN_SPLIT: Assumption = {
  name: 'Each life subsidiary’s carrying value',
  basis:
    'The statement gives their total. A subsidiary whose filing is stored takes its own surplus, and the others share the rest evenly.',
};

/** Affiliates' stock, which the AVR pages give only in total for each kind. */
export function affiliatesOf({ avrDefault, avrEquity, subsidiaries }: Statement): Affiliate[] {
  const totalOn = (kind: AffiliateKind, column?: number): Cited =>
    Cited.sum(
      [avrEquity, avrDefault].flatMap(({ table, lines }) =>
        lines.flatMap((line) =>
          table && line.as === kind ? (column ? table.at(line.number, column) : carriedOn(table, line)) : [],
        ),
      ),
    );
  const life = totalOn('usLife');
  const each = life.times(1 / Math.max(subsidiaries.length, 1));
  const named = subsidiaries.map(({ name, ownershipPercent, place }, at): Affiliate => {
    const { value } = at ? each : life.minus(each.times(subsidiaries.length - 1));
    const carryingValue = new Cited(value, [...life.places, place]);
    return { name, kind: 'usLife', company: companyIdOf(name), ownershipPercent, carryingValue };
  });
  const maximum = totalOn('investmentAffiliate', AVR_COLUMNS.maximum);
  const all: Affiliate[] = [
    ...(named.length ? named : [{ ...UNNAMED, carryingValue: life }]),
    {
      name: 'Investment subsidiaries',
      kind: 'investmentAffiliate',
      carryingValue: totalOn('investmentAffiliate'),
      rbc: new Assumed(LOOK_THROUGH, maximum, maximum.times('0.75'), maximum.times('1.25')),
    },
    { name: 'Other affiliates', kind: 'otherAffiliate', carryingValue: totalOn('otherAffiliate') },
  ];
  return all.filter(({ carryingValue }) => carryingValue.value.gt(0));
}
