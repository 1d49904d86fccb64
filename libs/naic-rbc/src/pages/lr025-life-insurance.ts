import { type Figure, ifBelow, line, NONE, product, quotient, section, sum } from '@ballast/core';
import { type Context, exposureLine, pageTotal, rbcOf, requiredSection } from '../page';

export function lifeInsurancePage(context: Context) {
  const { rules } = context;
  const given = requiredSection(context, 'insuranceRisk');

  /** Bands apply to the business as a whole, and are shared among its categories pro rata. */
  function business<K extends string>(
    kind: 'individual' | 'group',
    title: string,
    source: string,
    labels: Record<K, string>,
  ) {
    const categories = (Object.entries(labels) as [K, string][]).map(([key, label]) => ({
      key,
      label,
      amount: line(label, source, given(`netAmountAtRisk.${key}`, label)),
    }));
    const whole = line(`${title}: net amount at risk`, source, sum(...categories.map(({ amount }) => amount)));
    const lines = categories.map(({ key, label, amount }) => {
      // Before the categories were introduced, the "other" scale served them all.
      const scale = rules.has(`naic.mortality.${key}.1`) ? key : `${kind}Other`;
      const share = (): Figure =>
        ifBelow(
          NONE,
          amount,
          quotient(product(rules.banded(whole, `naic.mortality.${scale}`, 'naic.mortality'), amount), whole),
          NONE,
        );
      return [key, exposureLine(label, source, amount, share)] as const;
    });
    return {
      lines: Object.fromEntries(lines) as Record<K, (typeof lines)[number][1]>,
      rbc: line(`${title}: RBC`, source, rbcOf(lines.map(([, charged]) => charged))),
    };
  }

  const individual = business('individual', 'Individual and industrial life', 'LR025 line 8', {
    individualWithFlexibility: 'Individual life with pricing flexibility',
    individualTerm: 'Individual term life without pricing flexibility',
    individualOther: 'Other individual life',
  });
  const group = business('group', 'Group and credit life', 'LR025 line 20', {
    groupShortGuarantee: 'Group life with rates guaranteed up to 36 months',
    groupOther: 'Other group life',
  });
  const fegliAndSgli = exposureLine(
    'FEGLI and SGLI in force',
    'LR025 line 21',
    given('fegliAndSgli', 'FEGLI and SGLI'),
    (amount) => product(amount, rules.factor('naic.mortality.fegliAndSgli')),
  );

  return section('NaicLifeInsurance', 'Life insurance (LR025)', {
    ...individual.lines,
    ...group.lines,
    fegliAndSgli,
    individual: individual.rbc,
    group: group.rbc,
    total: pageTotal(
      context,
      'lifeInsurance',
      'Total mortality RBC',
      'LR025',
      rbcOf([individual, group, fegliAndSgli]),
    ),
  });
}
