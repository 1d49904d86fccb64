import {
  constant,
  difference,
  extended,
  type Figure,
  line,
  max,
  missing,
  NONE,
  product,
  section,
  square,
  squareRoot,
  sum,
} from '@ballast/core';
import type { Context } from '../context';
import type { Risks } from '../risk-pages';
import type { NaicRules } from '../rules/factor-keys';
import { filingPath } from '../schema/paths';
import { LINE_FOR_ENTERED, taxLines } from '../tax/lines';
import { modcoAdjustment, warnOfAdjustment } from '../tax/modco-adjustment';
import type { PageName, TaxLine } from '../tax/tax-line';

const MEMBERS = {
  amount: 'The RBC amount, before tax (column 1).',
  factor: 'The tax factor.',
  taxEffect: 'The tax effect (column 2).',
};
const LINE = { name: 'NaicTaxLine', description: 'A line of the tax effect page.', members: MEMBERS };
const SUBTOTAL = {
  name: 'NaicTaxSubtotal',
  description: 'A line of the tax effect page that combines others.',
  members: MEMBERS,
};

export interface Taxed {
  readonly amount: Figure;
  readonly taxEffect: Figure;
}

type TaxedLine = Taxed & Pick<TaxLine, 'isDeducted'>;
type Column = (taxed: Taxed) => Figure;

/** Line 139's combination of mortality and longevity. */
function diversified(rules: NaicRules, mortality: Figure, longevity: Figure): Figure {
  const guardrail = rules.factor('naic.longevity.guardrail');
  const cross = product(constant(2), rules.factor('naic.longevity.correlation'), mortality, longevity);
  return max(
    product(guardrail, mortality),
    product(guardrail, longevity),
    squareRoot(sum(square(mortality), square(longevity), cross)),
  );
}

/** The form applies one formula to both columns. */
function combined(number: string, label: string, formula: (column: Column) => Figure) {
  const source = `LR030 line ${number}`;
  return section(SUBTOTAL, `${number} ${label}`, {
    amount: line(
      `${label}: RBC amount`,
      source,
      formula(({ amount }) => amount),
    ),
    taxEffect: line(
      `${label}: tax effect`,
      source,
      formula(({ taxEffect }) => taxEffect),
    ),
  });
}

const net = (lines: readonly TaxedLine[], column: Column): Figure =>
  difference(
    sum(...lines.filter(({ isDeducted }) => !isDeducted).map(column)),
    ...lines.filter(({ isDeducted }) => isDeducted).map(column),
  );

export function taxEffectPage(context: Context, risks: Risks) {
  const { rules, warn } = context;
  const { pages } = risks;
  const entered = (Object.keys(LINE_FOR_ENTERED) as PageName[]).filter((page) => pages[page].total.isEntered);
  // Each line joins the page as it is filled in, so they are filled in the form's order.
  const members: Record<string, ReturnType<typeof combined>> = {};

  function taxed({ number, label, amounts, isDeducted }: TaxLine) {
    const source = `LR030 line ${number}`;
    const carried = entered.filter((page) => LINE_FOR_ENTERED[page] === number);
    for (const page of carried)
      warn({
        code: 'PAGE_ENTERED',
        message: `The entered total takes the tax factor of ${source}.`,
        column: filingPath(`entered.${page}`),
      });
    const parts = [
      ...amounts.filter(({ page }) => !page || !entered.includes(page)).map((part) => part.amount),
      ...carried.map((page) => pages[page].total),
    ];
    const amount = line(`${label}: RBC amount`, source, sum(...parts), {
      note: isDeducted ? 'deducted from the subtotal' : undefined,
    });
    const factor = rules.factor(`naic.tax.${number}`);
    const filled = section(LINE, `${number} ${label}${isDeducted ? ' (deducted)' : ''}`, {
      amount,
      factor,
      taxEffect: line(`${label}: tax effect`, source, product(amount, factor)),
    });
    members[`line${number}`] = filled;
    return extended(filled, { isDeducted });
  }

  // A holding that fits no line of its own page is on no line here either, so the subtotal must be missing too.
  const gaps = (...names: PageName[]): Figure[] => {
    const reasons = new Set(names.flatMap((name) => pages[name].total.missing ?? []));
    return [...reasons].map((reason) => missing('Assets that could not be charged', reason));
  };
  function subtotal(number: string, label: string, lines: readonly TaxedLine[], uncharged: Figure[] = []) {
    const filled = combined(number, label, (column) =>
      uncharged.length ? sum(net(lines, column), ...uncharged) : net(lines, column),
    );
    members[`line${number}`] = filled;
    return filled;
  }

  const form = taxLines(risks);
  const adjustments = {
    bonds: modcoAdjustment(context, 'bonds', form.bonds, entered),
    otherC1o: modcoAdjustment(context, 'the rest of C-1o', form.otherC1o, entered),
    c0: modcoAdjustment(context, 'C-0', form.c0, entered),
    c1cs: modcoAdjustment(context, 'C-1cs', form.c1cs, entered),
  };
  warnOfAdjustment(context, Object.values(adjustments));
  const taxedAll = (part: keyof typeof adjustments): TaxedLine[] => [
    ...form[part].map(taxed),
    { amount: NONE, taxEffect: adjustments[part] },
  ];
  const bonds = taxedAll('bonds');
  const c1o = subtotal(
    '109',
    'Other asset risk (C-1o)',
    [...bonds, ...taxedAll('otherC1o')],
    gaps('preferredStock', 'otherLongTermAssets', 'miscellaneousAssets', 'collateral'),
  );
  const c0 = subtotal('120', 'Affiliates and off-balance-sheet items (C-0)', taxedAll('c0'));
  const c1cs = subtotal('132', 'Common stock (C-1cs)', taxedAll('c1cs'));

  const { single } = form;
  const health = [taxed(single.disabilityIncome), taxed(single.longTermCare)];
  const life = [taxed(single.individualLife), taxed(single.groupLife)];
  const longevity = taxed(single.longevity);
  health.push(taxed(single.claimReserves), taxed(single.stabilization));
  const c2 = combined('139', 'Insurance risk (C-2)', (column) =>
    sum(...health.map(column), diversified(rules, sum(...life.map(column)), column(longevity))),
  );
  members.line139 = c2;
  const rest = {
    c3a: taxed(single.c3a),
    c3b: taxed(single.c3b),
    c3c: taxed(single.c3c),
    c4a: taxed(single.c4a),
    c4b: taxed(single.c4b),
  };

  const components = { c0, c1o, c1cs, c2, ...rest };
  const last = combined('145', 'All risks', (column) => sum(...Object.values<Taxed>(components).map(column)));
  return {
    page: section('NaicTaxEffect', 'Tax effect (LR030)', {
      ...members,
      modcoAdjustment: section(
        'NaicModcoTaxAdjustment',
        'Adjustments for computed modco, within lines 109, 120 and 132',
        adjustments,
      ),
      line145: last,
      total: line('Total tax effect', 'LR030 line 145', last.taxEffect),
    }),
    components,
    onBonds: line(
      'Tax effect of bonds',
      'LR030 lines 001 to 018',
      net(bonds, ({ taxEffect }) => taxEffect),
    ),
  };
}
