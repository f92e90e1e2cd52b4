import { type Compounding, PERIODS_PER_YEAR } from '../finance/frequency.js';
import { Real } from '../finance/real.js';
import { roleFrom } from './pattern.js';
import type { Quantity } from './quantities.js';
import {
  AMOUNT_TO_PERIOD,
  ENDS_LIST_ITEM,
  FREQUENCY_CUES,
  LIST_GAP,
  PERCENT_TO_PERIOD,
  PERIOD_TO_AMOUNT,
  PERIOD_TO_PERCENT,
  RATE_NOUN,
} from './vocabulary/periods.js';

/** What each word such as "monthly" belongs to. */
export interface Periods {
  /** The period of a regular amount, or the one that a percentage is quoted for. */
  of: Map<Quantity, Compounding>;
  compounding: Quantity[];
  /** Attached to nothing, as in "how much a month?". */
  loose: Quantity[];
  /** As in "2% monthly", which may be the rate a month or the compounding. */
  unclear: Quantity[];
}

/** Above this many percent a year, "x% monthly" is not believable as the rate for each period. */
const MAX_BELIEVABLE_YEARLY = Real.of(40);

const isPerPeriod = ({ source }: Quantity): boolean => /^(?:an? |per |each |every |\/|p\W?[acmw])/.test(source);

/** "36 payments" are monthly, unless the question names some other period. */
const isMonthlyByCustom = (count: Quantity, all: readonly Quantity[]): boolean =>
  /emis|instal|payments/.test(count.source) &&
  all.every(({ freq, source }) => !freq || freq === 'monthly' || /^p/.test(source));

function besidePercent(period: Quantity, percent: Quantity): 'quoted' | 'compounding' | 'unclear' {
  const { freq } = period;
  if (freq === 'continuously' || freq === undefined) return 'compounding';
  if (freq === 'annually' || isPerPeriod(period) || RATE_NOUN.test(period.after)) return 'quoted';
  const isBelievable = !percent.value.times(PERIODS_PER_YEAR[freq]).exceeds(MAX_BELIEVABLE_YEARLY);
  if (percent.gap !== ' ') return isBelievable ? 'quoted' : 'unclear';
  return isBelievable && PERIODS_PER_YEAR[freq] >= 12 ? 'unclear' : 'compounding';
}

/** Stage three, first half: ties each period word to an amount, a percentage or the compounding. */
export function attachPeriods(quantities: readonly Quantity[]): Periods {
  const periods: Periods = { of: new Map(), compounding: [], loose: [], unclear: [] };
  quantities.forEach((period, index) => {
    const { freq } = period;
    const [previous, next] = [quantities[index - 1], quantities[index + 1]];
    if (period.kind === 'COUNT' && next?.kind === 'AMT' && /^ (?:of|at) $/.test(period.gap)) {
      const every = freq ?? (isMonthlyByCustom(period, quantities) ? 'monthly' : undefined);
      if (every) periods.of.set(next, every);
    }
    if (period.kind !== 'FREQ' || !freq) return;

    const isListed =
      previous &&
      periods.compounding.includes(previous) &&
      LIST_GAP.test(previous.gap) &&
      !isPerPeriod(period) &&
      ENDS_LIST_ITEM.test(period.after);
    const cue = isListed ? 'compounding' : roleFrom(FREQUENCY_CUES, period);
    const isFree = (quantity: Quantity | undefined, kind: string): quantity is Quantity =>
      quantity?.kind === kind && !periods.of.has(quantity);
    const leadsAmount = next?.kind === 'AMT' && !RATE_NOUN.test(period.after) && PERIOD_TO_AMOUNT.test(period.gap);
    const leadsPercent = next?.kind === 'PCT' && PERIOD_TO_PERCENT.test(period.gap);
    const isAdjective =
      !isPerPeriod(period) && (leadsAmount || leadsPercent || /^ compounding\b(?! at)/.test(period.after));
    const followsAmount = isFree(previous, 'AMT') && !isAdjective && AMOUNT_TO_PERIOD.test(previous.gap);
    const followsPercent = isFree(previous, 'PCT') && PERCENT_TO_PERIOD.test(previous.gap);
    const isCompoundBefore = /\bcompound(?:ed|ing|s) $/.test(period.before);

    if (freq === 'continuously' || isCompoundBefore) periods.compounding.push(period);
    else if (followsAmount) periods.of.set(previous, freq);
    else if (followsPercent && isPerPeriod(period) && !/^ compound(?:ed|ing)(?: [,.?]| for|$)/.test(period.after))
      periods.of.set(previous, freq);
    else if (cue && !(cue === 'crediting' && leadsAmount)) {
      periods.compounding.push(period);
      if (followsPercent && (isPerPeriod(period) || freq === 'annually')) periods.of.set(previous, freq);
    } else if (leadsAmount) periods.of.set(next, freq);
    else if (leadsPercent) periods.of.set(next, freq);
    else if (followsPercent && !/^ (?:re)?payments?\b|^ (?:emi|deposit|contribution)/.test(period.after)) {
      const reading = besidePercent(period, previous);
      if (reading === 'quoted') periods.of.set(previous, freq);
      else periods[reading].push(period);
    } else periods.loose.push(period);
  });
  return periods;
}
