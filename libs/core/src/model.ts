import type { IsoDate } from './dates';
import type { Notice } from './faults';
import type { RuleSet } from './rule-set';

/** What every model is given besides its own inputs. */
export interface ModelContext {
  readonly asOf: IsoDate;
  readonly rules: RuleSet;
  readonly warn: (notice: Notice) => void;
  /** Told the share done of any long numerical work. */
  readonly onProgress?: (share: number) => void;
}
