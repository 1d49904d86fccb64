import { atLeastZero, type Figure, ifBelow, line, NONE, product, quotient, section, sum } from '@ballast/core';
import type { Context } from '../context';
import { requiredSection } from '../inputs';
import { exposureLine, pageTotal, rbcOf } from '../page';
import type { MortalityCategory } from '../rules/factor-keys';
import { filingPath } from '../schema/paths';

const INDIVIDUAL = 'LR025 line 8';
const GROUP = 'LR025 line 20';

export function lifeInsurancePage(context: Context) {
  const { rules } = context;
  const given = requiredSection(context, 'insuranceRisk');

  const atRisk = (category: MortalityCategory, source: string, label: string) => ({
    category,
    label,
    source,
    amount: line(label, source, given(`insuranceRisk.netAmountAtRisk.${category}`, label)),
  });
  type AtRisk = ReturnType<typeof atRisk>;

  /** Bands apply to the total net amount at risk, and are shared among its categories pro rata. */
  const charge = ({ category, label, source, amount }: AtRisk, total: Figure, fallback: MortalityCategory) => {
    // Before the categories were introduced, the "other" scale applied to all of them.
    const scale = rules.has(`naic.mortality.${category}.1`) ? category : fallback;
    const onTotal = rules.banded(total, `naic.mortality.${scale}`, 'naic.mortality');
    return exposureLine(label, source, amount, () =>
      ifBelow(NONE, total, quotient(product(onTotal, amount), total), NONE),
    );
  };

  /** A negative category offsets the others, but not to below zero. */
  const netRbc = (
    label: string,
    source: string,
    total: Figure,
    lines: readonly Record<'amount' | 'rbc', Figure>[],
  ): Figure => {
    const net = rbcOf(lines);
    const hasNegative = lines.some(({ amount }) => amount.value?.lt(0));
    if (hasNegative && (total.value?.lte(0) || net.value?.lt(0)))
      context.warn({
        code: 'CROSS_CHECK',
        message: `${source}: negative amounts at risk outweigh the others, so the charge is zero.`,
        column: filingPath('insuranceRisk.netAmountAtRisk'),
      });
    return line(label, source, atLeastZero(net));
  };

  const withFlexibility = atRisk('individualWithFlexibility', INDIVIDUAL, 'Individual life with pricing flexibility');
  const term = atRisk('individualTerm', INDIVIDUAL, 'Individual term life without pricing flexibility');
  const otherIndividual = atRisk('individualOther', INDIVIDUAL, 'Other individual life');
  const allIndividual = line(
    'Individual and industrial life: net amount at risk',
    INDIVIDUAL,
    sum(withFlexibility.amount, term.amount, otherIndividual.amount),
  );
  const individualLines = {
    individualWithFlexibility: charge(withFlexibility, allIndividual, 'individualOther'),
    individualTerm: charge(term, allIndividual, 'individualOther'),
    individualOther: charge(otherIndividual, allIndividual, 'individualOther'),
  };
  const individual = netRbc(
    'Individual and industrial life: RBC',
    INDIVIDUAL,
    allIndividual,
    Object.values(individualLines),
  );

  const shortGuarantee = atRisk('groupShortGuarantee', GROUP, 'Group life with rates guaranteed up to 36 months');
  const otherGroup = atRisk('groupOther', GROUP, 'Other group life');
  const flexible = atRisk('groupPermanentWithFlexibility', GROUP, 'Group permanent life with pricing flexibility');
  const permanent = atRisk('groupPermanentOther', GROUP, 'Group permanent life without pricing flexibility');
  const allGroup = line(
    'Group and credit life: net amount at risk',
    GROUP,
    sum(shortGuarantee.amount, otherGroup.amount, flexible.amount, permanent.amount),
  );
  const groupLines = {
    groupShortGuarantee: charge(shortGuarantee, allGroup, 'groupOther'),
    groupOther: charge(otherGroup, allGroup, 'groupOther'),
    groupPermanentWithFlexibility: charge(flexible, allGroup, 'groupOther'),
    groupPermanentOther: charge(permanent, allGroup, 'groupOther'),
  };
  const group = netRbc('Group and credit life: RBC', GROUP, allGroup, Object.values(groupLines));

  const fegliAndSgli = exposureLine(
    'FEGLI and SGLI in force',
    'LR025 line 21',
    given('insuranceRisk.fegliAndSgli', 'FEGLI and SGLI'),
    (amount) => product(amount, rules.factor('naic.mortality.fegliAndSgli')),
  );

  return section('NaicLifeInsurance', 'Life insurance (LR025)', {
    ...individualLines,
    ...groupLines,
    fegliAndSgli,
    individual,
    group,
    total: pageTotal(
      context,
      'lifeInsurance',
      'Total mortality RBC',
      'LR025',
      sum(individual, group, fegliAndSgli.rbc),
    ),
  });
}
