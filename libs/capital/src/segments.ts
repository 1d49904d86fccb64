import type { Filing } from '@ballast/filing';

/** The segments that a model of their own assesses: FPC books and closed blocks. */
export const modelledSegments = ({ fpc, closedBlock }: Filing): string[] =>
  [...(fpc?.books ?? []), ...(closedBlock?.blocks ?? [])].map(({ id }) => id);
