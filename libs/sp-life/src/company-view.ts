import { difference, type Figure, line, product, Rows, section, sum } from '@ballast/core';
import type { BookConcentration } from '@ballast/credit';
import { type Charges, chargesOf, type Choice, type Replacement } from './charges';
import { crossCheck } from './cross-checks';
import type { LifeModel } from './life-model';
import { adequacy, ratioOf, requiredAt, THE_RATIO } from './ratio';

const MEMBERS = {
  traditional: 'What the life model would charge instead, at the target rating.',
  charge: 'The charge that takes its place.',
  saved: 'The first less the second: how much required capital would rise without this replacement.',
};
const SEGMENT = {
  name: 'SpLifeReplacement',
  description: 'A book or block that another model charges. Its id is the segment’s.',
  members: MEMBERS,
};
const CONVEXITY = {
  name: 'SpLifeConvexityReplacement',
  description: 'The convexity model’s charge in place of the factors.',
  members: MEMBERS,
  isOptional: true,
};

/** The FPC model's concentration charge on each set of its books that the life model compares. */
export interface BookConcentrations {
  readonly all?: BookConcentration;
  /** On all but one book, by that book's id. */
  readonly without: ReadonlyMap<string, BookConcentration | undefined>;
}

export interface OtherCharges extends Pick<Choice, 'replacements' | 'failedBlocks'> {
  readonly concentrations?: BookConcentrations;
}

/** The life model with the other models' charges in place of its own, and what each of them saves. */
export function companyView(model: LifeModel, { concentrations, ...others }: OtherCharges) {
  const { context, capital } = model;
  const { target } = context;
  const { replacements } = others;
  const choice: Choice = {
    ...others,
    bookConcentration: concentrations?.all,
    hasConvexity: Boolean(context.convexity),
  };
  const composed = chargesOf(model, choice);
  const chargesUnder = (other: Choice): Charges => chargesOf(model, other, composed.issuers);
  const levels = adequacy(context, capital.total, composed);
  const required = requiredAt(context, target, composed);
  crossCheck(model, composed, replacements);

  const savedBy = (label: string, without: Charges): Figure =>
    line(
      `${label}: capital saved`,
      THE_RATIO,
      difference(
        line(`Capital required for ${target} without ${label}`, THE_RATIO, requiredAt(context, target, without)),
        required,
      ),
    );
  const compared = (label: string, replacing: readonly Figure[], change: Partial<Choice>) => {
    const without = chargesUnder({ ...choice, ...change });
    const saved = savedBy(label, without);
    const charge = line(
      `${label}: charge`,
      THE_RATIO,
      sum(...replacing, difference(composed.fpcConcentration, without.fpcConcentration)),
    );
    return { traditional: line(`${label}: the life model’s charge`, THE_RATIO, sum(saved, charge)), charge, saved };
  };
  const rowsOf = (kind: Replacement['model'], label: string) =>
    new Rows(
      label,
      replacements
        .filter(({ model: name }) => name === kind)
        .map((one) => {
          const charges = one.otherCharge ? [one.assetCharge, one.otherCharge] : [one.assetCharge];
          const without = {
            replacements: replacements.filter((other) => other !== one),
            bookConcentration: kind === 'fpc' ? concentrations?.without.get(one.segment) : concentrations?.all,
          };
          return {
            id: one.segment,
            section: section(SEGMENT, one.label, compared(one.label, charges, without)),
          };
        }),
    );
  const { pages } = composed;
  const convexity =
    context.convexity &&
    section(
      CONVEXITY,
      'Modeled convexity',
      compared('Modeled convexity', [product(pages.optionRisk.convexity, pages.c1.sizeFactor)], {
        hasConvexity: false,
      }),
    );
  const traditional =
    replacements.length || convexity
      ? chargesUnder({ replacements: [], hasConvexity: false, failedBlocks: [] })
      : composed;

  return section('SpLife', 'S&P life capital adequacy model (2001)', {
    valuation: model.valuation,
    ...pages,
    capital,
    adjustments: model.adjustments.rows,
    replacements: section('SpLifeReplacements', 'Other models’ charges in place of the life model’s', {
      fpcBooks: rowsOf('fpc', 'FPC books'),
      closedBlocks: rowsOf('closedBlock', 'Closed blocks that are relieved'),
      convexity,
      saved: savedBy('All replacements', traditional),
      traditionalRatio: ratioOf('Capital adequacy ratio without any replacement', capital.total, traditional),
    }),
    totalAdjustedCapital: capital.total,
    assetRisk: composed.assetRisk,
    fpcRisk: composed.fpcRisk,
    liabilityRisk: composed.liabilityRisk,
    ...levels,
  });
}
