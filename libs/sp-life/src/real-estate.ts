import { type Figure, type FilingPart, line, Rows, section, sum } from '@ballast/core';
import type { LifeContext } from './context';
import { type Basis, isLeftOut, officeYield, step, valueProperty } from './property-value';
import type { RealEstateInput } from './real-estate.schema';

export interface Reserve {
  readonly total: Figure;
  /** The analyst's part of it, which no other property's gain offsets. */
  readonly additional: Figure;
}

/** Steps 1 to 16, and the reserve that takes the place of each valued property's factor. */
export function realEstateValuation(context: LifeContext, stated: FilingPart<RealEstateInput>) {
  const offices = { ongoing: officeYield(stated, 'ongoing'), liquidation: officeYield(stated, 'liquidation') };
  const rows = stated
    .rows('properties')
    .flatMap((property, at) =>
      context.portfolio
        .named(property.values.holding)
        .map((holding) => valueProperty({ ...context, stated, offices }, property, at, holding)),
    );
  const valued = rows.filter(({ holding }) => !isLeftOut(holding));
  const total = (basis: Basis): Figure =>
    line(`Total ${basis} reserve`, step('step 16'), sum(...valued.map((row) => row.section[`${basis}Reserve`])));
  return {
    reserves: new Map(
      valued.map((row) => [
        row.holding.position,
        { total: row.section[`${stated.values.basis ?? 'ongoing'}Reserve`], additional: row.additional },
      ]),
    ),
    section: section({ name: 'SpLifeValuation', isOptional: true }, 'Real estate valuation', {
      properties: new Rows('The properties', rows),
      ongoingYield: offices.ongoing,
      liquidationYield: offices.liquidation,
      ongoingReserve: total('ongoing'),
      liquidationReserve: total('liquidation'),
    }),
  };
}
