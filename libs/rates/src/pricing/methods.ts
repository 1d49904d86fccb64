/** The ways in which a holding is priced. */
export const PRICING_METHODS = {
  fixed: 'Fixed payments',
  floating: 'Floating rate',
  callable: 'Callable bond',
  passThrough: 'Pass-through',
  averageLife: 'Repaid at its average life',
  cashFlows: 'Its given cash flows',
  ownDuration: 'Its own duration',
  atValue: 'At its value: defaulted, written off or past due',
} as const;

export type PricingMethod = keyof typeof PRICING_METHODS;

/** The kinds of option that S&P's models charge, and that pricing can value. */
export type PricedOption = 'mbs' | 'callableBonds' | 'homeEquityAbs';
