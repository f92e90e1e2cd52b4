export const PERIODS_PER_YEAR = {
  annually: 1,
  semiannually: 2,
  quarterly: 4,
  monthly: 12,
  semimonthly: 24,
  biweekly: 26,
  weekly: 52,
  daily: 365,
} as const;

/** How often money moves. */
export type Frequency = keyof typeof PERIODS_PER_YEAR;
/** How often interest is added. */
export type Compounding = Frequency | 'continuously';
/** Whether money moves at the start or the end of each period. */
export type Timing = 'start' | 'end';

export const FREQUENCIES: readonly Frequency[] = Object.keys(PERIODS_PER_YEAR) as Frequency[];
export const COMPOUNDINGS: readonly Compounding[] = [...FREQUENCIES, 'continuously'];

export const DEFAULTS = { freq: 'quarterly', every: 'monthly', timing: 'end' } as const;
