const FILLER = ['the', 'and', 'insurance', 'ins', 'company', 'co', 'inc', 'corporation', 'corp'];

/** An id that is the same however a company's name is abbreviated, such as forethought-life. */
export const companyIdOf = (name: string): string =>
  (
    name
      .toLowerCase()
      .replace(/['’]/g, '')
      .match(/[a-z0-9]+/g) ?? []
  )
    .filter((word) => !FILLER.includes(word))
    .join('-');
